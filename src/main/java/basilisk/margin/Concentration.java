package basilisk.margin;

import basilisk.book.schema.CollateralItems;
import basilisk.book.schema.CollateralItems.CollateralType;
import basilisk.book.schema.CollateralItems.IssuerType;
import basilisk.fact.Phase;
import basilisk.value.Codes;
import basilisk.value.ExactSum;
import basilisk.value.In;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How much of the initial margin that a group gave us is from one issuer, or of one type (MGN 4.4). */
public final class Concentration extends Finder {
    public static final Phase<Concentration> PHASE = new Phase<>("margin/concentration", Concentration.class);

    public final Dimension dimension;
    public final CollateralType collateralType;
    public final @Nullable IssuerType issuerType;
    public final double amount;
    public final double total;
    public final @In(Unit.RATE) double share;

    public @In(Unit.RATE) double limit = Numbers.UNKNOWN;

    private final String subject;

    /** What the items have in common. */
    public enum Dimension {
        ISSUER,
        TYPE
    }

    private Concentration(MarginGroup group, Dimension dimension, String key, List<HeldAsset> alike, double total) {
        super(group.setting(), alike.get(0).row(), group.trail().isTraced());
        subject = group.id + ":" + key;
        this.dimension = dimension;
        this.total = total;
        collateralType = alike.get(0).security.collateralType;
        issuerType = alike.get(0).issuerType;
        amount = ExactSum.of(alike, item -> item.adjustedValue);
        share = amount / total;
    }

    static List<Concentration> in(MarginGroup group) {
        List<HeldAsset> held = group.sets.stream()
                .flatMap(set -> set.assets.stream())
                .filter(item -> item.set.imApplies
                        && item.purpose == CollateralItems.Purpose.IM
                        && item.direction == CollateralItems.MarginDirection.RECEIVED
                        && item.adjustedValue > 0)
                .toList();
        double total = ExactSum.of(held, item -> item.adjustedValue);
        List<Concentration> found = new ArrayList<>();
        held.stream()
                .filter(item -> item.security.issuer() != null)
                .collect(Collectors.groupingBy(
                        item -> item.row().get(CollateralItems.ISSUER_ID), TreeMap::new, Collectors.toList()))
                .forEach(
                        (issuer, alike) -> found.add(new Concentration(group, Dimension.ISSUER, issuer, alike, total)));
        held.stream()
                .collect(Collectors.groupingBy(
                        item -> item.issuerType == null || item.security.collateralType != CollateralType.DEBT
                                ? Codes.of(item.security.collateralType)
                                : Codes.of(item.issuerType) + "_debt",
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((type, alike) -> found.add(new Concentration(group, Dimension.TYPE, type, alike, total)));
        return found;
    }

    @Override
    String subject() {
        return subject;
    }
}
