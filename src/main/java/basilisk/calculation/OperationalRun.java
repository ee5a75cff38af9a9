package basilisk.calculation;

import basilisk.book.schema.BusinessIndicator;
import basilisk.book.schema.LossEvents;
import basilisk.oprisk.LossEvent;
import basilisk.oprisk.OperationalRisk;
import basilisk.oprisk.Operations;
import basilisk.oprisk.Operations.LossYear;
import basilisk.result.Figure;
import basilisk.result.ResultTable;
import java.util.stream.Stream;

/** Calculates operational risk. */
record OperationalRun(Run shared) {
    static final ResultTable<LossEvent> EVENTS = new ResultTable<LossEvent>(
                    "loss_events", "One row for each event with a booking in the years of loss data.")
            .text("event_id", event -> event.id, "Its id.")
            .amount("net_loss", event -> event.netLoss, "Its loss in those years, after recoveries and exclusions.")
            .amount("counted", event -> event.counted, "The same, or nothing if it is below the threshold.");

    static final ResultTable<LossYear> YEARS = new ResultTable<LossYear>(
                    "loss_years", "The losses to disclose for each of those years (OPR 28, 32).")
            .text("year", year -> String.valueOf(year.year()), "The year of booking.")
            .amount("gross_loss", LossYear::grossLoss, "Of the events that count, and of excluded bookings.")
            .amount("net_loss", LossYear::netLoss, "The same after recoveries.")
            .amount("counted", LossYear::counted, "The same after exclusions.");

    void run() {
        if (!shared.pack().covers(OperationalRisk.CAPITAL)) {
            Stream.of(BusinessIndicator.TABLE, LossEvents.TABLE)
                    .forEach(table -> shared.leaveOut(table, "The pack has no operational risk"));
            return;
        }
        Operations operations = new Operations(shared.pack(), shared.setting(), shared.book(), shared.ledger());
        Focus focus = shared.focus();
        OperationalRisk risk = operations.measure(focus.tracesAll() || focus.id() != null, focus::traces);
        if (risk == null) {
            return;
        }
        risk.events().forEach(event -> shared.enter(EVENTS, event));
        if (risk.hasLossData) {
            operations.byYear(risk).forEach(year -> shared.results().accept(YEARS.row(year, risk.trail())));
        }
        Figures.enter(shared, Figure.INTEREST_COMPONENT, risk.interestComponent, risk);
        Figures.enter(shared, Figure.SERVICES_COMPONENT, risk.servicesComponent, risk);
        Figures.enter(shared, Figure.FINANCIAL_COMPONENT, risk.financialComponent, risk);
        Figures.enter(shared, Figure.BUSINESS_INDICATOR, risk.businessIndicator, risk);
        Figures.enter(shared, Figure.BIC, risk.bic, risk);
        Figures.enter(shared, Figure.LOSS_COMPONENT, risk.lossComponent, risk);
        Figures.enter(shared, Figure.ILM, risk.ilm, risk);
        Figures.enter(shared, Figure.OPERATIONAL_CAPITAL, risk.capital, risk);
        Figures.enter(shared, Figure.OPERATIONAL_RWA, risk.rwa, risk);
    }
}
