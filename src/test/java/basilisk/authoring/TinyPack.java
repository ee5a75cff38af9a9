package basilisk.authoring;

import basilisk.rulepack.RuleFiles;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A pack with one table of each kind, and a pack that extends it. */
public final class TinyPack {
    public static final String BANKS = "credit/counterparty/50-banks.drl.csv";
    public static final String HOMES = "credit/real-estate/40-homes.drl.csv";
    public static final String FLOOR = "capital/floor/10-calendar.drl.csv";
    public static final String PARAMETERS = "credit/parameters.drl.csv";
    public static final String CASES = "cases/banks.csv";

    public static final String BANKS_HEADER = """
            RuleSet,basilisk.rules.credit
            Notes,"Short claims weigh less, as a rule."

            RuleTable Rated banks
            NAME,DESCRIPTION,CONDITION,CONDITION,ACTION,METADATA
            ,,$e : Exposure(basis == rated_bank),,,
            ,,grade in ($param),shortTerm,$e.partyWeight = $param;,cite
            Rule,Reason,Rating,Short term,Risk weight,Citation
            """;

    /** Spelt in more ways than one, as files are that many people have edited. */
    public static final String BANKS_ROWS = """
            bank.aa,"Best, by far",AAA to AA-,no,0.20,SA 18
            bank.a,Good,A+ to A-,FALSE,30%,SA 18
            bank.short,Short _x0041_ <b>,"AAA to AA-, A+ to A-",true,0.12345678901234567,007
            """;

    private TinyPack() {}

    public static RuleFiles files() {
        RuleFiles files = RuleFiles.of(Map.of());
        files = with(files, "tiny/pack.yaml", "title: A tiny pack\n");
        files = with(files, "child/pack.yaml", "extends: tiny\n");
        files = with(files, "tiny/" + BANKS, BANKS_HEADER + BANKS_ROWS);
        files = with(files, "tiny/" + HOMES, """
                RuleTable Homes
                NAME;CONDITION;CONDITION;ACTION;METADATA
                ;$e : Exposure;;;
                ;ltv >;ltv <=;"$e.riskWeight = $param;";cite
                Rule;LTV above;LTV up to;Risk weight;Citation
                home.low;;0,5;0,2;SA 64
                home.high;0,5;;0,7;SA 64
                """.replace("\n", "\r\n"));
        files = with(files, "tiny/" + FLOOR, """
                RuleTable Floor
                NAME,CONDITION,CONDITION,ACTION,METADATA
                ,$f : OutputFloor,,,
                ,asOf >=,asOf <=,$f.floorRate = $param;,cite
                Rule,valid_from,valid_to,Floor,Citation
                floor.first,,2027-12-31,0.5,FLOOR 9
                floor.last,2028-01-01,,0.725,FLOOR 9
                """);
        files = with(files, "tiny/" + PARAMETERS, """
                RuleTable Parameters
                NAME,DESCRIPTION,ACTION,ACTION,METADATA
                ,,$p : Parameter,,
                ,,$p.value = $param;,$p.unit = $param;,cite
                Rule,Meaning,Value,Unit,Citation
                limit,L\u00edmite,1000000,amount,SA 55
                share,A share,0.002,rate,SA 55""");
        return with(files, "tiny/" + CASES, "Case,Given,Expect\nA bank,rating=A; drawn=100,0.30\n");
    }

    public static RuleFiles with(RuleFiles files, String name, String text) {
        return files.with(Map.of(name, text.getBytes(StandardCharsets.UTF_8)));
    }

    public static String text(RuleFiles files, String name) {
        return Objects.requireNonNull(files.find(name), name).text();
    }

    /** A table's rows, to change at will. */
    public static List<List<String>> rows(RuleFiles files, String pack, String path) {
        List<List<String>> rows = new ArrayList<>();
        PackTables.find(files.source(pack), path).rows().forEach(row -> rows.add(new ArrayList<>(row.cells())));
        return rows;
    }
}
