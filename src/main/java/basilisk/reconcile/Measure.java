package basilisk.reconcile;

import basilisk.value.Codes;
import basilisk.value.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure that both systems may give, in the order in which one leads to the next. */
public enum Measure {
    EXPOSURE_CLASS("class", null, "class", "asset_class"),
    EAD("EAD", Unit.AMOUNT, "exposure_at_default", "exposure_value"),
    PD("PD", Unit.RATE),
    LGD("LGD", Unit.RATE),
    MATURITY("maturity", Unit.YEARS, "effective_maturity"),
    RISK_WEIGHT("weight", Unit.WEIGHT, "rw", "weight"),
    RWA("RWA", Unit.AMOUNT, "risk_weighted_assets", "rwea");

    final String words;
    /** Null for the class, which is text. */
    final @Nullable Unit unit;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    final List<String> otherNames;

    Measure(String words, @Nullable Unit unit, String... otherNames) {
        this.words = words;
        this.unit = unit;
        this.otherNames = List.of(otherNames);
    }

    String column() {
        return Codes.of(this);
    }
}
