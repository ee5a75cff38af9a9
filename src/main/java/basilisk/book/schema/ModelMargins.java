package basilisk.book.schema;

import static basilisk.book.NumberType.AMOUNT;

import basilisk.book.ChoiceType;
import basilisk.book.Column;
import basilisk.book.Table;
import basilisk.book.Types;

/** The columns of {@code model_margins}. */
public final class ModelMargins {
    public static final Table TABLE = new Table(
            "model_margins",
            "Initial margin from an approved model, for all of a netting set's trades in one asset class (MGN 3.3, 3.4).");
    public static final Column<String> NETTING_SET_ID =
            TABLE.required("netting_set_id", Types.TEXT, "The netting set, or CRIF portfolio.");
    public static final Column<ModelClass> ASSET_CLASS = TABLE.required(
            "asset_class",
            new ChoiceType<>(ModelClass.class),
            "The class. `rates_fx` is rates, inflation and FX together.");
    public static final Column<String> CURRENCY = TABLE.currency("The currency of its amounts.");
    public static final Column<Double> IM_COLLECT =
            TABLE.required("im_collect", AMOUNT, "The model's margin to collect.");
    public static final Column<Double> IM_POST = TABLE.required("im_post", AMOUNT, "The model's margin to post.");

    private ModelMargins() {}

    /** Values of {@code asset_class}. */
    public enum ModelClass {
        RATES_FX,
        INTEREST_RATE,
        FX,
        CREDIT,
        EQUITY,
        COMMODITY,
        OTHER
    }
}
