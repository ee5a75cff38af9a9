package basilisk.book.read;

import basilisk.book.schema.CollateralItems;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The collateral of loans. Property goes on the loan's own row, and the rest in the table of collateral. */
final class FireCollateral {
    private static final String PROPERTY = "residential commercial";
    private static final Map<String, String> TYPES = FireRecord.table(
            "residential: residential_property single_family multifamily condo co_op townhouse one_unit two_units"
                    + " three_units four_units planned_unit_dev manufactured_house",
            "commercial: commercial_property office retail industrial warehouse hospitality healthcare",
            "cash: cash",
            "security: security",
            "receivables: trade_receivables",
            "other_physical: auto auto_other car convertible luxury sport suv truck van",
            "none: blanket_lien debenture guarantee life_policy other");

    private final FireContext fire;
    private final Map<String, List<FireRecord>> properties = new HashMap<>();
    private final List<FireRecord> items = new ArrayList<>();

    FireCollateral(FireContext fire) {
        this.fire = fire;
        for (FireRecord item : fire.records().of("collateral")) {
            try {
                sort(item);
            } catch (FireFault fault) {
                fire.tables().write(CollateralItems.TABLE, item.id(), item, row -> {
                    item.ids("loan_ids").stream()
                            .filter(id -> fire.records().find("loan", id) != null)
                            .findFirst()
                            .ifPresent(id -> row.set("exposure_id", id, "loan_ids"));
                    throw fault;
                });
            }
        }
    }

    private void sort(FireRecord item) {
        item.check();
        List<FireRecord> loans = loans(item);
        if (loans.isEmpty()) {
            fire.notes().add(item, "Not used, since loan_ids names no loan that bears capital.");
        } else if (item.has("end_date") && item.date("end_date").isBefore(item.date())) {
            fire.notes().add(item, "Not used, since its end_date has passed.");
        } else if (item.mapped("type", TYPES).equals("none")) {
            fire.notes()
                    .add(item, "Not used, since collateral of type " + item.need("type") + " gives no relief here.");
        } else if (FireRecord.isAmong(item.mapped("type", TYPES), PROPERTY)) {
            loans.forEach(loan -> properties
                    .computeIfAbsent(loan.id(), id -> new ArrayList<>())
                    .add(item));
        } else {
            items.add(item);
        }
    }

    private List<FireRecord> loans(FireRecord item) {
        return item.ids("loan_ids").stream()
                .map(id -> fire.records().named(item, "loan_ids", "loan", id))
                .filter(loan -> FireLoans.idle(loan) == null)
                .toList();
    }

    /** Puts a loan's property on its row, and returns its kind; empty if it has none. */
    String mapProperty(FireRow row) {
        List<FireRecord> all = properties.getOrDefault(row.source().id(), List.of());
        if (all.isEmpty()) {
            return "";
        }
        FireRecord first = all.get(0);
        String kind = first.mapped("type", TYPES);
        row.set("property_id", first.id(), first, "id");
        row.set("property_type", kind, first, "type");
        BigDecimal value = BigDecimal.ZERO;
        BigDecimal liens = BigDecimal.ZERO;
        for (FireRecord item : all) {
            if (!item.equals(first)
                    && !(item.mapped("type", TYPES).equals(kind)
                            && Set.copyOf(item.ids("loan_ids")).equals(Set.copyOf(first.ids("loan_ids"))))) {
                throw item.fault(
                        "loan_ids",
                        "Properties add up only if they are of one kind and secure the same loans. Split the loan between them.");
            }
            value = value.add(inCurrencyOf(row.source(), item, "value"));
            if (isJunior(item)) {
                liens = liens.add(inCurrencyOf(row.source(), item, "claims"));
            }
            if (!item.flag("regulated", true)) {
                row.set("property_criteria_met", false, item, "regulated");
            }
            item.markMapped();
        }
        row.set("property_value", value, first, "value");
        row.set("senior_liens", liens, first, "claims");
        return kind;
    }

    private static boolean isJunior(FireRecord item) {
        if (!item.has("charge")) {
            return item.has("claims");
        }
        int rank = item.number("charge").compareTo(BigDecimal.ONE);
        if (rank != 0 && !item.has("claims")) {
            throw item.fault("charge", "It is not a first charge. Give what ranks ahead of us in claims.");
        }
        return rank != 0;
    }

    private BigDecimal inCurrencyOf(FireRecord loan, FireRecord item, String field) {
        return fire.money()
                .convert(
                        FireMoney.amount(item, field), FireMoney.currency(item), FireMoney.currency(loan), item, field);
    }

    void write() {
        items.forEach(item -> fire.tables().write(CollateralItems.TABLE, item.id(), item, this::map));
    }

    private void map(FireRow row) {
        FireRecord item = row.source();
        List<FireRecord> loans = loans(item);
        FireRecord loan = loans.get(0);
        row.set("exposure_id", loan.id(), "loan_ids");
        if (loans.size() > 1) {
            throw item.fault("loan_ids", "FIRE does not say what each loan's share is. Give one record for each loan.");
        }
        if (isJunior(item) && FireMoney.amount(item, "claims").signum() > 0) {
            throw item.fault("claims", "Others rank ahead of us on it. Give the value that is ours alone.");
        }
        String type = item.mapped("type", TYPES);
        String currency = FireMoney.currency(item);
        if (type.equals("security")) {
            FireRecord security = fire.records().named(item, "security_id", "security");
            FireSecurities.describe(row, security, fire);
            // The haircut for another currency goes by the security's own.
            currency = security.has("currency_code") ? FireMoney.currency(security) : currency;
        } else {
            row.set("collateral_type", type, "type");
        }
        row.set("currency", currency, "currency_code");
        row.set(
                "value",
                fire.money()
                        .convert(FireMoney.amount(item, "value"), FireMoney.currency(item), currency, item, "value"),
                "value");
        row.set("eligible", item.flag("regulated", true), "regulated");
        if (item.has("end_date")
                && (!loan.has("end_date") || item.date("end_date").isBefore(loan.date("end_date")))) {
            row.set("protection_years", years(item.date(), item.date("end_date")), "end_date");
            if (item.has("start_date")) {
                row.set(
                        "protection_original_years",
                        years(item.date("start_date"), item.date("end_date")),
                        "start_date");
            }
        }
    }

    /** Whole anniversaries, plus the remaining days over the length of that year. */
    private static double years(LocalDate from, LocalDate to) {
        long whole = ChronoUnit.YEARS.between(from, to);
        LocalDate last = from.plusYears(whole);
        return (double) whole
                + (double) ChronoUnit.DAYS.between(last, to)
                        / (double) ChronoUnit.DAYS.between(last, from.plusYears(whole + 1));
    }
}
