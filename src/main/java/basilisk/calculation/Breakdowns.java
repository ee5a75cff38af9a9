package basilisk.calculation;

import static basilisk.result.Figure.*;

import basilisk.book.schema.NettingSets;
import basilisk.capital.ExposureMeasure;
import basilisk.result.Breakdown;
import basilisk.result.Figure;
import basilisk.result.ResultRow;
import basilisk.result.ResultTable;
import basilisk.result.Summary;
import basilisk.value.Codes;
import basilisk.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Knows what each summary figure is made of, and keeps the largest rows as they go by. */
public final class Breakdowns implements Consumer<ResultRow> {
    private static final int ROWS_KEPT = 5;
    private static final Comparator<Breakdown.Share> LARGEST_FIRST = Comparator.comparingDouble(
                    (Breakdown.Share share) -> -Math.abs(share.amount()))
            .thenComparing(Breakdown.Share::id);

    private static final List<Source> SOURCES = List.of(
            new Source(CREDIT_EAD, CreditResults.EXPOSURES, "ead"),
            new Source(CREDIT_RWA, CreditResults.EXPOSURES, "rwa"),
            new Source(CREDIT_IRB_RWA, CreditResults.EXPOSURES, "rwa", Counted.MODELLED),
            new Source(CREDIT_SA_RWA, CreditResults.EXPOSURES, "sa_rwa"),
            new Source(CCR_EAD, CounterpartyResults.NETTING_SETS, "ead"),
            new Source(CCR_RWA, CounterpartyResults.NETTING_SETS, "rwa", Counted.NOT_MEMBERS),
            new Source(CCR_IRB_RWA, CounterpartyResults.NETTING_SETS, "rwa", Counted.MODELLED),
            new Source(CCR_SA_RWA, CounterpartyResults.NETTING_SETS, "sa_rwa", Counted.NOT_MEMBERS),
            new Source(CCP_RWA, CounterpartyResults.CCPS, "rwa"),
            new Source(SETTLEMENT_RWA, CounterpartyResults.FAILED_TRADES, "rwa"),
            new Source(EXPECTED_LOSS, CreditResults.EXPOSURES, "expected_loss"),
            new Source(EXPECTED_LOSS, CounterpartyResults.NETTING_SETS, "expected_loss"),
            new Source(GROSS_IM_COLLECT, MarginResults.SETS, "gross_im_collect"),
            new Source(NET_IM_COLLECT, MarginResults.SETS, "net_im_collect"),
            new Source(NET_IM_POST, MarginResults.SETS, "net_im_post"),
            new Source(IM_COLLECT, MarginResults.SETS, "im_collect"),
            new Source(IM_POST, MarginResults.SETS, "im_post"),
            new Source(MARGIN_CALL, MarginResults.SETS, "margin_call"),
            new Source(MARGIN_TO_POST, MarginResults.SETS, "margin_to_post"),
            new Source(CVA_BASIC_CAPITAL, CvaResults.COUNTERPARTIES, "stand_alone"),
            new Source(CVA_BASIC_CAPITAL, CvaResults.HEDGES, "relief"),
            new Source(CVA_STANDARDISED_CAPITAL, CvaResults.RISK_CLASSES, "capital"),
            new Source(LOSS_COMPONENT, OperationalRun.EVENTS, "counted"),
            new Source(LEVERAGE_EXPOSURE, CreditResults.EXPOSURES, "leverage_exposure"),
            new Source(LEVERAGE_EXPOSURE, CounterpartyResults.NETTING_SETS, "leverage_exposure"),
            new Source(LEVERAGE_EXPOSURE, CapitalRun.ITEMS, "leverage_exposure"));

    private final Map<Figure, List<Breakdown.Share>> largest = new EnumMap<>(Figure.class);

    /** A column of a result table that goes into a figure. */
    public record Source(Figure figure, ResultTable<?> table, String column, Counted rows) {
        Source(Figure figure, ResultTable<?> table, String column) {
            this(figure, table, column, Counted.ALL);
        }
    }

    /** Which rows of the table count. */
    public enum Counted {
        ALL,
        MODELLED,
        NOT_MEMBERS;

        boolean includes(ResultRow row) {
            return switch (this) {
                case ALL -> true;
                case MODELLED -> row.get("expected_loss") instanceof Value.Quantity;
                case NOT_MEMBERS -> !row.get("clearing").show().equals(Codes.of(NettingSets.ClearingRole.MEMBER));
            };
        }
    }

    public static List<Source> sourcesOf(Figure figure) {
        return SOURCES.stream().filter(source -> source.figure() == figure).toList();
    }

    public static List<Figure> componentsOf(Figure figure) {
        return switch (figure) {
            case CET1_RATIO -> List.of(CET1_CAPITAL, TOTAL_RWA);
            case TIER1_RATIO -> List.of(TIER1_CAPITAL, TOTAL_RWA);
            case TOTAL_CAPITAL_RATIO -> List.of(TOTAL_CAPITAL, TOTAL_RWA);
            case CET1_RATIO_PRE_FLOOR -> List.of(CET1_CAPITAL, PRE_FLOOR_RWA);
            case TIER1_RATIO_PRE_FLOOR -> List.of(TIER1_CAPITAL, PRE_FLOOR_RWA);
            case TOTAL_CAPITAL_RATIO_PRE_FLOOR -> List.of(TOTAL_CAPITAL, PRE_FLOOR_RWA);
            case LEVERAGE_RATIO, LEVERAGE_RATIO_WITH_RESERVES -> List.of(TIER1_CAPITAL, LEVERAGE_EXPOSURE);
            case EARNINGS_TO_RETAIN -> List.of(CET1_AVAILABLE, COMBINED_BUFFER, LEVERAGE_RATIO);
            case CET1_AVAILABLE -> List.of(TOTAL_CAPITAL, TOTAL_RWA);
            case CET1_CAPITAL -> List.of(PROVISION_SHORTFALL);
            case TIER1_CAPITAL -> List.of(CET1_CAPITAL);
            case TOTAL_CAPITAL -> List.of(TIER1_CAPITAL, PROVISION_EXCESS);
            case PROVISION_SHORTFALL, PROVISION_EXCESS -> List.of(EXPECTED_LOSS, ELIGIBLE_PROVISIONS);
            case ELIGIBLE_PROVISIONS -> List.of(IRB_SPECIFIC_PROVISIONS);
            case TOTAL_RWA -> List.of(PRE_FLOOR_RWA, FLOOR_ADJUSTMENT);
            case FLOOR_ADJUSTMENT, FLOOR_ADJUSTMENT_UNCAPPED -> List.of(FLOOR_RATE, SA_RWA);
            case PRE_FLOOR_RWA -> CapitalRun.PARTS;
            case SA_RWA ->
                List.of(CREDIT_SA_RWA, CCR_SA_RWA, CCP_SA_RWA, SETTLEMENT_RWA, CVA_RWA, OPERATIONAL_RWA, OTHER_SA_RWA);
            case CVA_RWA -> List.of(CVA_CAPITAL);
            case CVA_CAPITAL -> List.of(CVA_BASIC_CAPITAL, CVA_STANDARDISED_CAPITAL);
            case OPERATIONAL_RWA -> List.of(OPERATIONAL_CAPITAL);
            case OPERATIONAL_CAPITAL -> List.of(BIC, ILM);
            case BIC -> List.of(BUSINESS_INDICATOR);
            case ILM -> List.of(LOSS_COMPONENT);
            case BUSINESS_INDICATOR -> List.of(INTEREST_COMPONENT, SERVICES_COMPONENT, FINANCIAL_COMPONENT);
            case LEVERAGE_EXPOSURE -> List.copyOf(ExposureMeasure.LINES);
            default -> List.of();
        };
    }

    @Override
    public void accept(ResultRow row) {
        for (Source source : SOURCES) {
            if (source.table().equals(row.table())
                    && row.get(source.column()) instanceof Value.Quantity amount
                    && amount.number() != 0
                    && source.rows().includes(row)) {
                List<Breakdown.Share> kept = largest.computeIfAbsent(source.figure(), none -> new ArrayList<>());
                kept.add(new Breakdown.Share(row.table().name(), row.id(), source.column(), amount.number()));
                kept.sort(LARGEST_FIRST);
                kept.subList(Math.min(ROWS_KEPT, kept.size()), kept.size()).clear();
            }
        }
    }

    /** The figure of that name, or null if the summary has none. One that recurs is opened the first time only. */
    public @Nullable Breakdown of(String name, Summary summary) {
        return summary.figures().stream()
                .filter(figure -> Codes.of(figure).equals(name))
                .findFirst()
                .map(figure -> open(figure, summary, EnumSet.noneOf(Figure.class)))
                .orElse(null);
    }

    private Breakdown open(Figure figure, Summary summary, Set<Figure> opened) {
        if (!opened.add(figure)) {
            return new Breakdown(figure, summary.get(figure), List.of(), List.of());
        }
        List<Breakdown> components = new ArrayList<>();
        for (Figure component : componentsOf(figure)) {
            if (summary.has(component)) {
                components.add(open(component, summary, opened));
            }
        }
        return new Breakdown(figure, summary.get(figure), components, largest.getOrDefault(figure, List.of()));
    }
}
