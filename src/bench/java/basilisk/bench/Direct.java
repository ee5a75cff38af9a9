package basilisk.bench;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The standardised approach for a {@link Loan}, as a programmer would write it without a rules engine. */
final class Direct {
    private static final int UNRATED = 6;
    private static final double[] SOVEREIGN = {0, 0.2, 0.5, 1, 1, 1.5, 1};
    private static final double[] BANK = {0.2, 0.3, 0.5, 1, 1, 1.5};
    private static final double[] SHORT_BANK = {0.2, 0.2, 0.2, 0.5, 0.5, 1.5};
    private static final double[] CORPORATE = {0.2, 0.5, 0.75, 1, 1.5, 1.5, 1};

    /** What a borrower's loans share. */
    record Borrower(double owed, boolean late) {}

    private Direct() {}

    static List<Weighed> weigh(List<Loan> loans) {
        Map<String, Borrower> borrowers = survey(loans);
        return loans.parallelStream()
                .map(loan -> weigh(loan, borrowers.get(loan.counterpartyId())))
                .toList();
    }

    static Map<String, Borrower> survey(List<Loan> loans) {
        Map<String, Borrower> borrowers = new ConcurrentHashMap<>(loans.size());
        loans.parallelStream()
                .forEach(loan -> borrowers.merge(
                        loan.counterpartyId(),
                        new Borrower(
                                loan.propertyType().equals("residential") ? 0 : loan.drawn() + converted(loan),
                                loan.daysPastDue() > 90),
                        (one, other) -> new Borrower(one.owed + other.owed, one.late || other.late)));
        return borrowers;
    }

    private static Weighed weigh(Loan loan, Borrower borrower) {
        double ead = loan.drawn() - loan.specificProvisions() + converted(loan);
        double weight = weight(loan, borrower);
        return new Weighed(ead, weight, ead * weight);
    }

    private static double converted(Loan loan) {
        double factor = switch (loan.offBalanceType()) {
            case "transaction_contingent" -> 0.5;
            case "commitment" -> 0.4;
            case "trade_letter_of_credit" -> 0.2;
            case "cancellable_commitment" -> 0.1;
            default -> 1;
        };
        return factor * loan.undrawn();
    }

    private static double weight(Loan loan, Borrower borrower) {
        boolean person = loan.counterpartyType().equals("individual");
        boolean sme = loan.counterpartyType().equals("corporate") && loan.annualSales() <= 50_000_000;
        boolean home = loan.propertyType().equals("residential");
        if (person ? loan.daysPastDue() > 90 : borrower.late) {
            return (home && !loan.cashFlowDependent()) || loan.specificProvisions() * 5 >= loan.drawn() ? 1 : 1.5;
        }
        if (!loan.propertyType().isEmpty()) {
            double ltv = (double) (loan.drawn() + loan.undrawn()) / loan.propertyValue();
            if (home) {
                return loan.cashFlowDependent()
                        ? ltv <= 0.5
                                ? 0.3
                                : ltv <= 0.6 ? 0.35 : ltv <= 0.8 ? 0.45 : ltv <= 0.9 ? 0.6 : ltv <= 1 ? 0.75 : 1.05
                        : ltv <= 0.5
                                ? 0.2
                                : ltv <= 0.6 ? 0.25 : ltv <= 0.8 ? 0.3 : ltv <= 0.9 ? 0.4 : ltv <= 1 ? 0.5 : 0.7;
            }
            if (loan.cashFlowDependent()) {
                return ltv <= 0.6 ? 0.7 : ltv <= 0.8 ? 0.9 : 1.1;
            }
            double own = person ? 0.75 : sme ? 0.85 : ofParty(loan, false);
            return ltv <= 0.6 ? Math.min(0.6, own) : own;
        }
        if ((person || sme) && borrower.owed <= 1_000_000) {
            return loan.transactor() ? 0.45 : 0.75;
        }
        return ofParty(loan, sme);
    }

    private static double ofParty(Loan loan, boolean sme) {
        int grade = grade(loan.rating());
        boolean brief = loan.originalMaturityMonths() <= 3;
        return switch (loan.counterpartyType()) {
            case "sovereign" -> SOVEREIGN[grade];
            case "bank" ->
                switch (loan.scraGrade()) {
                    case "A" -> brief ? 0.2 : 0.4;
                    case "B" -> brief ? 0.5 : 0.75;
                    case "C" -> 1.5;
                    default -> brief ? SHORT_BANK[grade] : BANK[grade];
                };
            case "corporate" -> grade == UNRATED && sme ? 0.85 : CORPORATE[grade];
            default -> 1;
        };
    }

    private static int grade(String rating) {
        return switch (rating) {
            case "AAA", "AA+", "AA", "AA-" -> 0;
            case "A+", "A", "A-" -> 1;
            case "BBB+", "BBB", "BBB-" -> 2;
            case "BB+", "BB", "BB-" -> 3;
            case "B+", "B", "B-" -> 4;
            case "" -> UNRATED;
            default -> 5;
        };
    }
}
