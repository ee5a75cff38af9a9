package basilisk.leverage;

import basilisk.book.Row;
import basilisk.book.schema.LeverageItems;
import basilisk.book.schema.LeverageItems.ItemType;
import basilisk.fact.Phase;
import basilisk.fact.Setting;
import basilisk.result.Figure;
import basilisk.result.Summary;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of {@code leverage_items}. */
public final class Item extends Measured {
    public static final Phase<Item> PHASE = new Phase<>("leverage/items", Item.class);

    public final ItemType itemType;
    public final double amount;
    public final double offset;
    public final boolean offsetConditionsMet;

    public @Nullable Figure line;
    /** 1 if the amount is added, -1 if it is taken off, 0 if it is counted elsewhere. */
    public @In(Unit.NUMBER) double sign = Numbers.UNKNOWN;

    public boolean offsets;

    public Item(Setting setting, Row row, boolean traced) {
        super(setting, row, traced);
        itemType = row.get(LeverageItems.TYPE);
        amount = row.number(LeverageItems.AMOUNT_GROSS) * setting.rateOf(row);
        offset = row.number(LeverageItems.OFFSET) * setting.rateOf(row);
        offsetConditionsMet = row.get(LeverageItems.OFFSET_CONDITIONS_MET);
    }

    @Override
    public void addTo(Summary summary) {
        summary.add(Objects.requireNonNull(line), leverageExposure);
    }
}
