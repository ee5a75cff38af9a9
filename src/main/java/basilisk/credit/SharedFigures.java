package basilisk.credit;

import basilisk.value.ExactSum;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a survey knows of one counterparty or group, for another part of the book in which it stands as a guarantor, an
 * issuer or a name in a basket. A stand-in claim has no property, so these are all that {@link Peers} can ask for.
 */
public final class SharedFigures implements Serializable {
    private static final long serialVersionUID = 1;

    private final @Nullable OfParty party;
    private final @Nullable OfGroup group;

    private record OfParty(
            String id,
            boolean inDefault,
            double poorIssue,
            double allClaims,
            double shortClaims,
            double interbank,
            @Nullable RejectedRow rejected,
            @Nullable ExactSum revolving)
            implements Serializable {}

    private record OfGroup(
            String id,
            double retail,
            double gross,
            @Nullable RejectedRow rejected) implements Serializable {}

    /** {@code survey} is that of the part with all the exposures of this counterparty and of this group. */
    public SharedFigures(Survey survey, @Nullable String partyId, @Nullable String groupId) {
        Survey.Signals signals = survey.signals(partyId);
        party = partyId == null
                ? null
                : new OfParty(
                        partyId,
                        signals.inDefault,
                        signals.poorIssue,
                        signals.allClaims,
                        signals.shortClaims,
                        signals.interbank,
                        RejectedRow.of(signals.rejected),
                        survey.revolving(partyId));
        Survey.Group found = survey.group(groupId);
        group = groupId == null || found == null
                ? null
                : new OfGroup(groupId, found.retail(), found.gross(), RejectedRow.of(found.rejected()));
    }

    void addTo(Elsewhere elsewhere) {
        if (party != null) {
            Survey.Signals signals = new Survey.Signals();
            signals.inDefault = party.inDefault();
            signals.poorIssue = party.poorIssue();
            signals.allClaims = party.allClaims();
            signals.shortClaims = party.shortClaims();
            signals.interbank = party.interbank();
            signals.rejected = RejectedRow.row(party.rejected());
            elsewhere.signals.put(party.id(), signals);
            if (party.revolving() != null) {
                elsewhere.revolving.put(party.id(), party.revolving());
            }
        }
        if (group != null) {
            elsewhere.groups.put(
                    group.id(), new Survey.Group(group.retail(), group.gross(), RejectedRow.row(group.rejected())));
        }
    }
}
