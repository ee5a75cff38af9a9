package basilisk.disclosure;

import basilisk.testing.Books;
import java.util.List;
import java.util.stream.Stream;

/** A small bank with something in every template. */
final class WholeBank {
    private static final String FORWARD = " asset_class=fx underlying=EUR/USD notional=9e8 residual_maturity_years=1";

    private WholeBank() {}

    static Books book() {
        Books book = Books.book()
                .option("real_estate_method", "loan_splitting")
                .option("default_fund_method", "2012_2")
                .option("countercyclical_buffer", "0.005")
                .option("gsib_surcharge", "0.01")
                .row("capital", "cet1=9e8 at1=1e8 tier2=2e8 tier1_asset_deductions=3e7")
                .row("counterparties", "counterparty_id=B counterparty_type=bank rating=AA")
                .row("counterparties", "counterparty_id=Q counterparty_type=ccp qccp=true")
                .row("counterparties", "counterparty_id=N counterparty_type=ccp");
        Stream.of(
                        "counterparty_type=corporate drawn=1e9 undrawn=5e8 specific_provisions=1e7 residual_value=2e7",
                        "counterparty_type=corporate approach=firb pd=0.01 drawn=2e9 undrawn=3e8 residual_value=4e7",
                        "counterparty_type=corporate approach=airb pd=0.0005 lgd=0.25 effective_maturity=2 drawn=2e10",
                        "counterparty_type=individual approach=airb pd=0.004 lgd=0.1 drawn=3e8 property_type=residential property_value=5e8",
                        "counterparty_type=corporate approach=slotting specialised_lending=project slotting_category=good drawn=1e8",
                        "counterparty_type=individual drawn=8e8 property_type=residential property_value=1e9",
                        "counterparty_type=sovereign rating=AA drawn=4e9",
                        "counterparty_type=securities_firm rating=A drawn=2e8",
                        "counterparty_type=corporate product=equity drawn=5e7",
                        "counterparty_type=corporate drawn=6e7 specific_provisions=2e7 days_past_due=200")
                .forEach(cells -> book.row("exposures", cells));
        for (String loan : List.of("E1", "E2")) {
            book.row("guarantees", "guarantor_id=B amount=2e8 materiality_threshold=1e6 exposure_id=" + loan)
                    .row("collateral", "collateral_type=cash value=1e8 exposure_id=" + loan);
        }
        Stream.of(
                        "counterparty_id=B",
                        "counterparty_id=Q clearing=member",
                        "counterparty_id=N clearing=member",
                        "counterparty_id=B clearing=client client_protection=full exchange_traded=true")
                .forEach(cells -> book.row("netting_sets", cells));
        for (int set = 1; set <= 4; set++) {
            book.row("trades", "netting_set_id=N" + set + " mtm=" + (set == 1 ? "-1e7" : "2e7") + FORWARD);
        }
        for (int year = 2023; year <= 2026; year++) {
            book.row(
                    "business_indicator",
                    "year=" + year + " interest_income=" + (year - 2020) + "e8 interest_expense=2e8"
                            + " interest_earning_assets=2e10 fee_income=9e7 fee_expense=2e7 trading_book_pnl=-3e7");
        }
        Stream.of("credit", "market", "securitisation", "operational", "other")
                .forEach(risk -> book.row("other_rwa", "rwa=5e7 risk_type=" + risk));
        return book.row("sft_legs", "netting_set_id=N1 collateral_type=cash direction=lent value=5e8")
                .row("sft_legs", "netting_set_id=N1 collateral_type=gold direction=received value=5e8")
                .row("default_funds", "counterparty_id=Q contribution=1e7")
                .row("default_funds", "counterparty_id=N contribution=1e6 unfunded_commitment=1e6");
    }
}
