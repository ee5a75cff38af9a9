package basilisk.http;

/** Bodies that the OpenAPI document shows. Each works after the one before it. */
final class ApiExamples {
    static final String BOOK = """
            {"as_of": "2026-12-31", "explain": true,
             "exposures": [{"exposure_id": "L1", "counterparty_type": "corporate", "rating": "A-", "drawn": 1000000}]}""";

    static final String DEAL = """
            {"exposures": [{"exposure_id": "L2", "counterparty_type": "corporate", "rating": "BBB", "drawn": 200000}]}""";

    /** These two stand for what an earlier answer gave. */
    static final String ID = "ID-OF-A-CALCULATION";

    static final String VERSION = "HASH-THAT-WAS-READ";

    private ApiExamples() {}
}
