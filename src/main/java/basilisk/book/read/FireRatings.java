package basilisk.book.read;

import basilisk.book.BadValue;
import basilisk.book.ColumnType;
import basilisk.book.schema.Ratings;
import basilisk.value.Codes;
import java.util.List;
import java.util.StringJoiner;

/** FIRE's agency ratings, in our notation. */
final class FireRatings {
    private FireRatings() {}

    static String longTerm(FireRecord record) {
        return joined(record, Ratings.LONG_TERM, "snp_lt", "moodys_lt", "fitch_lt");
    }

    static String shortTerm(FireRecord record) {
        return joined(record, Ratings.SHORT_TERM, "snp_st", "moodys_st", "fitch_st");
    }

    private static String joined(FireRecord record, ColumnType<Ratings> scale, String... fields) {
        StringJoiner ratings = new StringJoiner("|");
        for (String field : fields) {
            if (record.has(field)) {
                String rating = record.need(field).replace("_plus", "+").replace("_minus", "-");
                try {
                    scale.parse(rating);
                } catch (BadValue bad) {
                    throw record.fault(field, Codes.quote(record.need(field)) + " is not on that scale. Correct it.");
                }
                ratings.add(rating);
            }
        }
        return ratings.toString();
    }

    /** For a record with no rating that we read: one that we cannot read must not pass for none. */
    static void requireUnrated(FireRecord record) {
        for (String field : List.of("cqs_standardised", "dbrs_lt", "kbra_lt")) {
            if (record.has(field)) {
                throw record.fault(
                        field,
                        "It is the only rating, and is on a scale that we do not read. Add snp_lt, moodys_lt or"
                                + " fitch_lt, or remove it if the name counts as unrated.");
            }
        }
    }
}
