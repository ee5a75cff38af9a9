package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Table;
import basilisk.book.Types;
import basilisk.value.Unit;

/** The columns of {@code netting_sets}. */
public final class NettingSets {
    public static final Table TABLE = new Table(
            "netting_sets", "Derivatives or securities financing with one counterparty, under one agreement.");
    public static final Column<String> ID = TABLE.id("netting_set_id", Types.TEXT, "The set's id.");
    public static final Column<String> COUNTERPARTY_ID = TABLE.embed(Counterparties.TABLE);
    public static final Column<String> CURRENCY =
            TABLE.currency("The settlement currency, and that of the amounts on this row.");
    public static final Column<Boolean> NETTING_ENFORCEABLE = TABLE.flag(
            "netting_enforceable", true, "Netting would hold in a default. If not, each trade stands alone.");
    public static final Column<Boolean> MARGINED = TABLE.flag("margined", false, "We collect variation margin.");
    public static final Column<Double> THRESHOLD =
            TABLE.optional("threshold", AMOUNT, 0.0, "The exposure below which they need not send variation margin.");
    public static final Column<Double> MTA = TABLE.optional("mta", AMOUNT, 0.0, "The minimum transfer amount.");
    public static final Column<Double> MARGIN_FREQUENCY_DAYS = TABLE.optional(
            "margin_frequency_days", NumberType.whole(Unit.DAYS, 1, 1000), 1.0, "Business days between margin calls.");
    public static final Column<Boolean> ILLIQUID =
            TABLE.flag("illiquid", false, "It holds illiquid collateral, or a trade that is hard to replace.");
    public static final Column<Boolean> DISPUTES =
            TABLE.flag("disputes", false, "More than two long margin disputes in the last two quarters.");
    public static final Column<Double> IM_THRESHOLD =
            TABLE.optional("im_threshold", AMOUNT, "The agreed share of the group's initial margin threshold.");
    public static final Column<ClearingRole> CLEARING = TABLE.choice(
            "clearing",
            ClearingRole.BILATERAL,
            "Whom we face: as `member` the CCP, as `client` our clearing member, as `member_to_client` our client.");
    public static final Column<ClientProtection> CLIENT_PROTECTION = TABLE.choice(
            "client_protection", ClientProtection.NONE, "As a client: `full` meets CCP 114, `partial` CCP 115.");
    public static final Column<Boolean> EXCHANGE_TRADED = TABLE.flag(
            "exchange_traded",
            false,
            "Its derivatives are exchange-traded, not OTC. This only chooses its row in CCR8.");
    public static final Column<Exposures.Approach> APPROACH =
            TABLE.share(Exposures.APPROACH, "The approach that the bank uses for its weight; not `slotting`.");
    public static final Column<Double> LGD = TABLE.share(Exposures.LGD, "The bank's own unsecured loss given default.");
    public static final Column<Double> EFFECTIVE_MATURITY =
            TABLE.share(Exposures.EFFECTIVE_MATURITY, "Blank: the trades' maturities, averaged by notional (IRB 109).");
    public static final Column<Boolean> SHORT_TERM_EXEMPT = TABLE.share(
            Exposures.SHORT_TERM_EXEMPT,
            "Short, collateralised and margined daily, so exempt from the one-year floor on maturity (IRB 110, 113).");
    public static final Column<Boolean> MARGIN_LENDING =
            TABLE.flag("margin_lending", false, "Its legs are margin loans, not repo-style transactions (SA 169).");
    public static final Column<Boolean> REPO_CONDITIONS_MET =
            TABLE.flag("repo_conditions_met", true, "The bank attests conditions (d) to (h) of SA 150.");
    public static final Column<Boolean> HAIRCUT_FLOOR_EXEMPT = TABLE.flag(
            "haircut_floor_exempt",
            false,
            "Securities lending that SA 179, 182 or 183 exempts from the haircut floors.");
    public static final Column<Boolean> BANKING_BOOK = TABLE.flag(
            "banking_book",
            false,
            "It is in the banking book, so that `collateral_method` = `simple` applies to it (SA 133).");

    public static final Column<Boolean> FAIR_VALUED = TABLE.flag(
            "fair_valued",
            false,
            "Its securities financing is carried at fair value and, under `basel-2023`, its CVA risk is material (CVA 3).");
    public static final Column<Boolean> CVA_CARVED_OUT = TABLE.flag(
            "cva_carved_out", false, "It is left out of `cva_sensitivities`, and takes the basic approach (CVA 6).");
    public static final Column<Boolean> CLIENT_LEG_EXEMPT = TABLE.flag(
            "client_leg_exempt",
            false,
            "It holds only trades cleared for clients, whom we need not repay if the CCP or our clearing member fails (LEV 41, 43).");
    public static final Column<Boolean> CASH_NETTING = TABLE.flag(
            "cash_netting",
            false,
            "The bank attests conditions (b) and (c) of LEV 51(i), so cash legs with one `settlement_date` net.");
    public static final Column<SftRole> SFT_ROLE = TABLE.choice(
            "sft_role",
            SftRole.PRINCIPAL,
            "In its securities financing we are principal; an agent that guarantees only the difference (LEV 54); or an agent exposed beyond that (LEV 55). An agent gives the legs as its client sees them, in one set for each side that it guarantees.");

    private NettingSets() {}

    /** Values of {@code sft_role}. */
    public enum SftRole {
        PRINCIPAL,
        AGENT_GUARANTOR,
        AGENT_EXPOSED
    }

    /** Values of {@code clearing}. */
    public enum ClearingRole {
        BILATERAL,
        MEMBER,
        CLIENT,
        MEMBER_TO_CLIENT
    }

    /** Values of {@code client_protection}. */
    public enum ClientProtection {
        FULL,
        PARTIAL,
        NONE
    }
}
