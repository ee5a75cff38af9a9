package basilisk.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A row of the book that three engines weigh. It covers sovereigns, rated and unrated banks, corporates and SMEs,
 * retail, homes and commercial property as whole loans, default and off-balance items, all in euros. It has no
 * mitigation, issue ratings or junior liens. A text that does not apply is empty, and a number 0.
 */
record Loan(
        String exposureId,
        String counterpartyId,
        String counterpartyType,
        String rating,
        String scraGrade,
        long annualSales,
        String product,
        long drawn,
        long undrawn,
        String offBalanceType,
        long specificProvisions,
        int daysPastDue,
        int originalMaturityMonths,
        boolean transactor,
        String propertyType,
        long propertyValue,
        boolean cashFlowDependent) {
    private static final List<String> RATINGS = List.of(
            "AAA", "AA+", "AA", "AA-", "A+", "A", "A-", "BBB+", "BBB", "BBB-", "BB+", "BB", "BB-", "B+", "B", "B-",
            "CCC+", "CCC", "CC");
    private static final List<String> OFF_BALANCE = List.of(
            "commitment",
            "commitment",
            "cancellable_commitment",
            "credit_substitute",
            "transaction_contingent",
            "trade_letter_of_credit");

    /** The same book each time. A borrower has one to three loans. */
    static List<Loan> sample(int count) {
        SplittableRandom random = new SplittableRandom(1);
        List<Loan> loans = new ArrayList<>();
        for (int party = 0; loans.size() < count; party++) {
            int kind = random.nextInt(100);
            String type = kind < 3 ? "sovereign" : kind < 10 ? "bank" : kind < 40 ? "corporate" : "individual";
            String rating = kind < 25 && random.nextInt(4) > 0 ? pick(random, RATINGS) : "";
            String grade = type.equals("bank") && rating.isEmpty() ? pick(random, List.of("A", "B", "C")) : "";
            long sales = type.equals("corporate") ? amount(random, kind < 25 ? 3e8 : 8e6) : 0;
            double size = kind < 25 ? 5e6 : kind < 40 ? 3e5 : 3e4;
            for (int n = random.nextInt(1, 4); n > 0 && loans.size() < count; n--) {
                String property = kind < 10 || random.nextInt(3) > 0
                        ? ""
                        : random.nextInt(10) < (kind < 40 ? 2 : 9) ? "residential" : "commercial";
                String product = kind < 10
                        ? pick(random, List.of("loan", "bond"))
                        : property.isEmpty()
                                ? pick(random, List.of("loan", "loan", "revolving", "credit_card", "lease"))
                                : "loan";
                long drawn = amount(random, property.isEmpty() ? size : 5 * size);
                long undrawn = random.nextInt(4) == 0 ? amount(random, drawn / 3.0) : 0;
                int late = kind >= 10 && random.nextInt(15) == 0 ? random.nextInt(1, 200) : 0;
                loans.add(new Loan(
                        "E" + loans.size(),
                        "C" + party,
                        type,
                        rating,
                        grade,
                        sales,
                        product,
                        drawn,
                        undrawn,
                        undrawn > 0 ? pick(random, OFF_BALANCE) : "",
                        late > 0 ? Math.round(drawn * random.nextDouble(0.6)) : 0,
                        late,
                        random.nextInt(1, type.equals("bank") ? 13 : 240),
                        product.equals("credit_card") && random.nextBoolean(),
                        property,
                        property.isEmpty() ? 0 : Math.round((drawn + undrawn) / random.nextDouble(0.3, 1.15)),
                        !property.isEmpty() && random.nextInt(5) == 0));
            }
        }
        return loans;
    }

    private static long amount(SplittableRandom random, double median) {
        return 1000 + Math.round(median * Math.exp(random.nextGaussian()));
    }

    private static String pick(SplittableRandom random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
