package basilisk.book.read;

import basilisk.book.BadValue;
import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.schema.Schema;
import basilisk.value.Codes;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Suggests our columns for a bank's own. What is in doubt is left unmatched, and only hinted at. */
public final class Suggestions {
    /** Headings that mean one thing on a loan tape, without case or spacing. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry(
                    "exposure_id",
                    "loanid loanno loannumber loanref facilityid contractid contractnumber accountnumber"),
            Map.entry("counterparty_id", "customerid customerno customernumber borrowerid obligorid clientid"),
            Map.entry("counterparty_type", "customertype borrowertype obligortype clienttype"),
            Map.entry(
                    "drawn",
                    "balance currentbalance outstanding outstandingbalance outstandingamount principalbalance drawnamount upb currentupb"),
            Map.entry("undrawn", "undrawnamount undrawnbalance unusedcommitment"),
            Map.entry("currency", "ccy currencycode"),
            Map.entry("product", "producttype loantype facilitytype"),
            Map.entry("days_past_due", "dpd daysinarrears daysoverdue"),
            Map.entry("specific_provisions", "specificprovision"),
            Map.entry("start_date", "originationdate disbursementdate"),
            Map.entry("maturity_date", "maturity finalmaturity"),
            Map.entry("property_value", "appraisal appraisedvalue appraisalvalue propertyvaluation"),
            Map.entry("senior_liens", "priorliens priorcharges"),
            Map.entry("rating", "externalrating"),
            Map.entry("country", "countrycode"),
            Map.entry("pd", "probabilityofdefault"),
            Map.entry("lgd", "lossgivendefault"));

    /** Headings that often mean this, and often something else. */
    private static final Map<String, String> DOUBTFUL = Map.of(
            "exposure_id", "id ref reference",
            "drawn", "loan amount loanamount loanamnt principal exposure",
            "property_value", "value valuation collateralvalue",
            "senior_liens", "mortdue firstmortgage",
            "specific_provisions", "provision provisions impairment",
            "rating", "creditrating grade");

    private static final Pattern SPACING = Pattern.compile("[\\s_.\\-]");

    private Suggestions() {}

    /** The table that the tape is recognised as; else exposures, unless another has clearly more of its columns. */
    public static Table table(Tape tape) {
        String recognised = tape.table();
        Table best = Objects.requireNonNull(Schema.find(recognised == null ? "exposures" : recognised));
        int most = recognised == null ? of(tape, best).columns().size() + 1 : Integer.MAX_VALUE;
        for (Table table : Schema.TABLES) {
            int matched = of(tape, table).columns().size();
            if (matched > most) {
                best = table;
                most = matched;
            }
        }
        return best;
    }

    public static Mapping of(Tape tape, Table table) {
        Mapping mapping = Mapping.empty(table);
        Map<Column<?>, List<Tape.Field>> byName = new HashMap<>();
        Map<String, List<Tape.Field>> unnamed = new HashMap<>();
        for (Tape.Field field : tape.fields()) {
            Column<?> column = table.column(Codes.normalise(field.heading()));
            if (column == null) {
                unnamed.computeIfAbsent(compact(field), first -> new ArrayList<>())
                        .add(field);
            } else {
                byName.computeIfAbsent(column, first -> new ArrayList<>()).add(field);
            }
        }
        for (Column<?> column : table.columns()) {
            List<Tape.Field> found = byName.get(column);
            if (found == null) {
                found = words(SYNONYMS, column).stream()
                        .flatMap(word -> unnamed.getOrDefault(word, List.of()).stream())
                        .filter(field -> fits(field, column))
                        .toList();
            }
            if (found.size() == 1) {
                mapping.columns().put(column.name(), found.get(0).heading());
            }
        }
        return mapping;
    }

    /** The column that a field may be, for a person to decide. */
    public static Optional<String> hint(Tape.Field field, Table table) {
        String heading = compact(field);
        return table.columns().stream()
                .filter(column -> words(SYNONYMS, column).contains(heading)
                        || (words(DOUBTFUL, column).contains(heading) && fits(field, column)))
                .map(Column::name)
                .findFirst();
    }

    /** Our codes for a column of choices or flags; none for another. */
    public static List<String> codes(Column<?> column) {
        return column.type().javaType() == Boolean.class
                ? List.of("true", "false")
                : column.type().choices();
    }

    /** Whether a value reads without translation. */
    public static boolean reads(Column<?> column, String value) {
        try {
            column.type().parse(value);
            return true;
        } catch (BadValue bad) {
            return false;
        }
    }

    private static String compact(Tape.Field field) {
        return SPACING.matcher(field.heading().toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static List<String> words(Map<String, String> headings, Column<?> column) {
        String words = headings.get(column.name());
        return words == null ? List.of() : List.of(words.split(" ", -1));
    }

    /** Numbers and dates are judged by their shape, since the notation is settled only by the whole file. */
    private static boolean fits(Tape.Field field, Column<?> column) {
        Class<?> type = column.type().javaType();
        if (!codes(column).isEmpty()) {
            return field.few();
        }
        long fitting = field.values().stream()
                .filter(value -> {
                    if (Number.class.isAssignableFrom(type)) {
                        return value.matches("[-+(\\p{Sc}\\h]*\\d[\\d.,'\\h]*[%)\\p{Sc}]?");
                    }
                    return type == LocalDate.class
                            ? value.matches("\\d{1,4}[-/.]\\w{1,3}[-/.]\\d{1,4}.*")
                            : reads(column, value);
                })
                .count();
        return fitting > 0 && fitting * 10 >= field.values().size() * 9L;
    }
}
