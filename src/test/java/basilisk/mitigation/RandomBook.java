package basilisk.mitigation;

import static basilisk.testing.Books.book;

import basilisk.testing.Answer;
import basilisk.testing.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** A seeded book of valid rows under every approach, with protection of every kind and with extreme values. */
final class RandomBook {
    static final int EXPOSURES = 300;

    private static final int PARTIES = 30;
    private static final String AMOUNTS = "0,0.01,40,300,1000,7000,2000000";
    private static final String RATES = "0,0.000000001,0.05,0.45,1";
    private static final String YEARS = "0,0.1,0.25,1,2.5,5,30";
    private static final String RATINGS = "AAA,A,BBB-,BB,CCC,NR";
    private static final String TYPES =
            "sovereign,pse,mdb,bank,securities_firm,other_financial,corporate,corporate,individual";

    private final Random random;
    private final List<Entry> entries = new ArrayList<>();

    record Entry(String table, String cells) {
        boolean isProtection() {
            return table.equals("collateral") || table.equals("guarantees");
        }
    }

    RandomBook(long seed) {
        random = new Random(seed);
        add("fx_rates", "currency=USD rate=0.9");
        add("counterparties", "counterparty_id=STATE counterparty_type=sovereign rating=AA pd=0.0001");
        for (int i = 0; i < PARTIES; i++) {
            add(
                    "counterparties",
                    "counterparty_id=P" + i + one("counterparty_type", TYPES) + one("rating", RATINGS)
                            + maybe("pd", "0,0.000000001,0.001,0.03,0.9,1") + maybe("scra_grade", "A,B")
                            + maybe("eca_score", "0,3,7")
                            + flag("investment_grade") + flag("regulated") + flag("defaulted"));
        }
        for (int i = 0; i < EXPOSURES; i++) {
            addExposure("L" + i);
        }
    }

    /** Calculates the rows that pass, under options written as {@code name=value} with spaces between them. */
    Answer run(String options, Predicate<Entry> kept) {
        Books book = book();
        for (String option : options.split(" ", -1)) {
            String[] sides = option.split("=", -1);
            book.option(sides[0], sides[1]);
        }
        entries.stream().filter(kept).forEach(entry -> book.row(entry.table(), entry.cells()));
        return book.run();
    }

    void shuffle() {
        Collections.shuffle(entries, random);
    }

    private void addExposure(String id) {
        String approach = pick("sa,sa,firb,airb,slotting");
        String type = approach.equals("slotting") ? "corporate" : pick(TYPES);
        String product = pick("loan,loan,revolving,credit_card,lease,subordinated_debt");
        String link = "exposure_id=" + id;
        String cells = link + " approach=" + approach + " counterparty_type=" + type + " product=" + product
                + one("drawn", AMOUNTS) + maybe("undrawn", AMOUNTS) + maybe("specific_provisions", "0,40")
                + one("rating", RATINGS)
                + one("pd", "0,0.000000001,0.000003,0.0004,0.02,0.3,0.999999,1") + one("lgd", RATES)
                + maybe("ccf", RATES)
                + maybe("el_best_estimate", RATES) + maybe("residual_maturity_years", YEARS)
                + maybe("effective_maturity", YEARS)
                + maybe("currency", "USD") + maybe("annual_sales", "0,20000000,900000000")
                + maybe("total_assets", "0,200000000000")
                + flag("defaulted") + flag("trade_finance") + flag("managed_as_retail") + flag("lgd_before_collateral");
        if (approach.equals("slotting")) {
            cells += one("specialised_lending", "project,ipre,hvcre")
                    + one("slotting_category", "strong,good,satisfactory,weak,default");
        } else if (random.nextInt(4) == 0) {
            cells += one("property_type", "residential,commercial")
                    + maybe("property_value", "1,1500,9000000")
                    + maybe("senior_liens", AMOUNTS)
                    + flag("cash_flow_dependent");
        } else if (random.nextInt(4) == 0) {
            cells += " purchased_receivables=true" + one("dilution_el", RATES) + flag("dilution_within_year")
                    + maybe("unprotected_purchase_years", YEARS);
        }
        add("exposures", product.equals("lease") ? cells + one("residual_value", AMOUNTS) : cells);
        // Any collateral takes a person's revolving credit out of its class (IRB 24), so the two would not compare.
        boolean revolver = type.equals("individual") && (product.equals("revolving") || product.equals("credit_card"));
        for (int i = revolver ? 0 : random.nextInt(4); i > 0; i--) {
            add("collateral", link + " collateral_id=" + id + "C" + i + collateral() + terms());
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            add("guarantees", link + " guarantee_id=" + id + "G" + i + guarantee() + terms());
        }
        for (int i = random.nextInt(3); i > 0; i--) {
            add("cash_flows", link + one("payment_years", YEARS) + one("amount", AMOUNTS));
        }
    }

    private String collateral() {
        String type = pick("cash,cash,gold,debt,debt,listed_equity,fund,receivables,real_estate,other_physical");
        String cells = " collateral_type=" + type + one("value", AMOUNTS);
        if (type.equals("debt")) {
            return cells + " issuer_id=P" + random.nextInt(PARTIES) + one("rating", RATINGS + ",A-1,A-3")
                    + one("residual_maturity_years", YEARS)
                    + maybe("issuer_type", "sovereign,bank,corporate,covered_bond,securitisation")
                    + maybe("securitisation_weight", "0.15,1");
        }
        return type.equals("cash") ? cells + maybe("on_balance_netting", "true") : cells;
    }

    private String guarantee() {
        return " guarantor_id=P" + random.nextInt(PARTIES) + one("amount", AMOUNTS)
                + maybe("covers_restructuring", "false") + maybe("materiality_threshold", "0,1,40,1000")
                + maybe("counter_guarantor_id", "STATE,P0") + maybe("covered_risk", "dilution,both");
    }

    private String terms() {
        return maybe("currency", "USD")
                + maybe("revaluation_days", "5,130,10000")
                + maybe("protection_years", YEARS)
                + maybe("protection_original_years", "30");
    }

    private void add(String table, String cells) {
        entries.add(new Entry(table, cells));
    }

    private String flag(String column) {
        return random.nextInt(6) == 0 ? one(column, "true") : "";
    }

    private String maybe(String column, String choices) {
        return random.nextInt(3) == 0 ? one(column, choices) : "";
    }

    private String one(String column, String choices) {
        return " " + column + "=" + pick(choices);
    }

    private String pick(String choices) {
        String[] all = choices.split(",", -1);
        return all[random.nextInt(all.length)];
    }
}
