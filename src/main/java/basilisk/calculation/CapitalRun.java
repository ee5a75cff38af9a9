package basilisk.calculation;

import basilisk.book.Problem;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.schema.Capital;
import basilisk.book.schema.LeverageItems;
import basilisk.book.schema.OtherRwa;
import basilisk.book.schema.OtherRwa.RiskType;
import basilisk.capital.ExposureMeasure;
import basilisk.capital.OutputFloor;
import basilisk.capital.OwnFunds;
import basilisk.capital.Ratio;
import basilisk.fact.Phase;
import basilisk.leverage.Item;
import basilisk.oprisk.OperationalRisk;
import basilisk.result.Figure;
import basilisk.result.ResultTable;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the areas' totals together: the output floor, the exposure measure and the ratios. */
record CapitalRun(Run shared) {
    static final List<Phase<?>> PHASES =
            List.of(OutputFloor.PHASE, ExposureMeasure.PHASE, OwnFunds.TIERS, Ratio.PHASE, OwnFunds.PAYOUT);

    static final ResultTable<Item> ITEMS = new ResultTable<Item>("leverage_items", "One row for each item.")
            .text("item_id", item -> item.row().id(), "Its id.")
            .amount(
                    "leverage_exposure",
                    item -> item.leverageExposure,
                    "What it adds to the exposure measure; negative if it is taken off.");

    static final ResultTable<Ratio> RATIOS = new ResultTable<Ratio>("ratios", "Each ratio against what is required.")
            .code("ratio", ratio -> ratio.figure, "Its name in the summary.")
            .number("value", Unit.RATIO, ratio -> ratio.value, "The ratio.")
            .number(
                    "pre_floor",
                    Unit.RATIO,
                    ratio -> ratio.figure == Figure.LEVERAGE_RATIO ? Numbers.UNKNOWN : ratio.otherValue,
                    "The same before the output floor.")
            .number("minimum", Unit.RATE, ratio -> ratio.minimum, "Its minimum.")
            .number("with_buffers", Unit.RATE, ratio -> ratio.withBuffers, "The minimum and the buffers.")
            .amount(
                    "headroom_over_minimum",
                    ratio -> ratio.headroomOverMinimum,
                    "Capital beyond the minimum; negative for a shortfall.")
            .amount(
                    "headroom",
                    ratio -> ratio.headroom,
                    "Capital beyond the minimum and the buffers; negative for a shortfall.")
            .amount(
                    "pre_floor_headroom_over_minimum",
                    ratio -> ratio.preFloorHeadroomOverMinimum,
                    "`headroom_over_minimum` before the output floor.")
            .amount("pre_floor_headroom", ratio -> ratio.preFloorHeadroom, "`headroom` before the output floor.");

    static final List<Figure> PARTS = List.of(
            Figure.CREDIT_RWA,
            Figure.CCR_RWA,
            Figure.CCP_RWA,
            Figure.SETTLEMENT_RWA,
            Figure.CVA_RWA,
            Figure.OPERATIONAL_RWA,
            Figure.OTHER_RWA);

    /** {@code anyRejected} and {@code hasCrif} are about the whole book. */
    void run(boolean anyRejected, boolean hasCrif) {
        gather();
        Rows capital = shared.book().rows(Capital.TABLE);
        if (shared.focus().isNarrow()) {
            return;
        }
        // With a row missing, a ratio would look better than it is.
        if (anyRejected || shared.ledger().problems().stream().anyMatch(Problem::isError)) {
            shared.leaveOut(Capital.TABLE, "The totals and ratios wait until no row is rejected");
            return;
        }
        if (PARTS.stream().anyMatch(shared.summary()::has)) {
            floor();
        }
        if (ExposureMeasure.LINES.stream().anyMatch(shared.summary()::has)) {
            exposure(capital.isEmpty() ? null : capital.get(0));
        }
        if (!capital.isEmpty()) {
            ratios(capital.get(0), hasCrif);
        }
    }

    private boolean hasOtherOperational() {
        return shared.ledger().accepted(OtherRwa.TABLE).stream()
                .anyMatch(row -> row.get(OtherRwa.RISK_TYPE) == RiskType.OPERATIONAL);
    }

    private void gather() {
        if (shared.summary().has(Figure.OPERATIONAL_RWA) && hasOtherOperational()) {
            shared.ledger()
                    .add(
                            Problem.warning(
                                    OtherRwa.TABLE.name(),
                                    "risk_type",
                                    "Operational risk is given here and worked out from business_indicator, and both count. Remove one if they are the same risk."));
        }
        for (Row row : shared.ledger().accepted(OtherRwa.TABLE)) {
            double rwa = row.number(OtherRwa.RWA);
            shared.summary().add(Figure.OTHER_RWA, rwa);
            shared.summary().add(Figure.OTHER_SA_RWA, Numbers.orElse(row.number(OtherRwa.SA_RWA), rwa));
        }
    }

    void items() {
        List<Item> items = shared.ledger().accepted(LeverageItems.TABLE).stream()
                .map(row -> new Item(shared.setting(), row, shared.focus().traces(row)))
                .toList();
        shared.pack().run(Item.PHASE, items);
        for (Item item : items) {
            item.require(
                    item.line != null && ExposureMeasure.LINES.contains(item.line)
                            ? item.leverageExposure
                            : Numbers.UNKNOWN,
                    "line of the leverage exposure");
            if (shared.enter(ITEMS, item)) {
                item.addTo(shared.summary());
            }
        }
    }

    private void floor() {
        OutputFloor floor = new OutputFloor(shared.setting(), shared.focus().tracesFigures(), shared.summary());
        shared.pack().run(OutputFloor.PHASE, List.of(floor));
        floor.require(floor.totalRwa, "total of risk-weighted assets");
        Figures.refuseIfRejected(shared, floor);
        Figures.enter(shared, Figure.PRE_FLOOR_RWA, floor.preFloorRwa, floor);
        Figures.enter(shared, Figure.SA_RWA, floor.saRwa, floor);
        Figures.enter(shared, Figure.FLOOR_RATE, floor.inForce ? floor.floorRate : Numbers.UNKNOWN, floor);
        Figures.enter(shared, Figure.FLOOR_ADJUSTMENT_UNCAPPED, floor.uncappedAdjustment, floor);
        Figures.enter(shared, Figure.FLOOR_ADJUSTMENT, floor.adjustment, floor);
        Figures.enter(shared, Figure.TOTAL_RWA, floor.totalRwa, floor);
    }

    private void exposure(@Nullable Row capital) {
        ExposureMeasure measure =
                new ExposureMeasure(shared.setting(), capital, shared.focus().tracesFigures(), shared.summary());
        shared.pack().run(ExposureMeasure.PHASE, List.of(measure));
        measure.require(measure.leverageExposure, "leverage exposure");
        Figures.refuseIfRejected(shared, measure);
        Figures.enter(
                shared,
                Figure.LEVERAGE_TIER1_DEDUCTIONS,
                measure.deductions == 0 ? Numbers.UNKNOWN : -measure.deductions,
                measure);
        Figures.enter(
                shared,
                Figure.LEVERAGE_EXPOSURE,
                Numbers.below(measure.leverageExposure, 0) ? Numbers.UNKNOWN : measure.leverageExposure,
                measure);
    }

    private void ratios(Row capital, boolean hasCrif) {
        OwnFunds funds = new OwnFunds(shared.setting(), capital, shared.focus().tracesFigures(), shared.summary());
        if (shared.pack().covers(OperationalRisk.CAPITAL)
                && shared.summary().has(Figure.TOTAL_RWA)
                && !shared.summary().has(Figure.OPERATIONAL_RWA)
                && !hasOtherOperational()) {
            funds.warn("", "The ratios leave out operational risk. Add business_indicator, or a row of other_rwa.");
        }
        if (hasCrif) {
            funds.warn("", "The ratios leave out the trades of the CRIF file. Give them in trades.");
        }
        shared.pack().run(OwnFunds.TIERS, List.of(funds));
        funds.require(funds.totalCapital, "own funds");
        List<Ratio> ratios = Ratio.of(funds);
        shared.pack().run(Ratio.PHASE, ratios);
        ratios.stream()
                .filter(ratio -> ratio.figure == Figure.LEVERAGE_RATIO)
                .forEach(ratio -> funds.leverageRatio = ratio.value);
        shared.pack().run(OwnFunds.PAYOUT, List.of(funds));
        Figures.refuseIfRejected(shared, funds);
        for (Ratio ratio : ratios) {
            ratio.require(ratio.headroom, "requirement for " + Codes.of(ratio.figure));
            if (shared.enter(RATIOS, ratio)) {
                shared.summary().add(ratio.figure, ratio.value);
                Figures.enter(shared, ratio.otherFigure(), ratio.otherValue, ratio);
            }
        }
        Figures.enter(shared, Figure.CET1_CAPITAL, funds.cet1Capital, funds);
        Figures.enter(shared, Figure.TIER1_CAPITAL, funds.tier1Capital, funds);
        Figures.enter(shared, Figure.TOTAL_CAPITAL, funds.totalCapital, funds);
        Figures.enter(shared, Figure.MINIMUM_CAPITAL_RATE, funds.minimumRate, funds);
        Figures.enter(shared, Figure.CONSERVATION_BUFFER, funds.conservationBuffer, funds);
        Figures.enter(shared, Figure.COMBINED_BUFFER, funds.combinedBuffer, funds);
        Figures.enter(shared, Figure.CET1_AVAILABLE, funds.cet1Available, funds);
        Figures.enter(shared, Figure.LEVERAGE_MINIMUM, funds.leverageMinimum, funds);
        Figures.enter(shared, Figure.LEVERAGE_BUFFER, funds.leverageBuffer, funds);
        Figures.enter(shared, Figure.EARNINGS_TO_RETAIN, funds.earningsToRetain, funds);
    }
}
