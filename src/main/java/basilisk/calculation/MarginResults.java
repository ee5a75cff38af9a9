package basilisk.calculation;

import basilisk.margin.Finding;
import basilisk.margin.MarginGroup;
import basilisk.margin.MarginSet;
import basilisk.result.ResultTable;
import basilisk.value.Unit;
import java.util.Objects;

/** The result tables of margin for uncleared derivatives. */
final class MarginResults {
    static final ResultTable<MarginSet> SETS = new ResultTable<MarginSet>(
                    "margin_sets",
                    "One row for each bilateral set of derivatives. What depends on the group's threshold is absent if that cannot be shared out.")
            .text("netting_set_id", set -> set.id, "Its id.")
            .text("group_id", set -> set.group.id, "The counterparty's group.")
            .flag("covered", set -> set.covered, "Whether the counterparty is a covered entity.")
            .amount("gross_im_collect", set -> set.collect.gross, "Gross schedule margin to collect.")
            .number("ngr_collect", Unit.RATE, set -> set.collect.ngr, "Net-to-gross, from our side.")
            .amount("net_im_collect", set -> set.collect.net, "Net schedule margin, with any from a model.")
            .amount("im_collect", set -> set.collect.required, "The same after its share of the threshold.")
            .amount("gross_im_post", set -> set.post.gross, "Gross schedule margin to post.")
            .number("ngr_post", Unit.RATE, set -> set.post.ngr, "Net-to-gross, from their side.")
            .amount("net_im_post", set -> set.post.net, "Net schedule margin, with any from a model.")
            .amount("im_post", set -> set.post.required, "The same after its share of the threshold.")
            .amount("vm_required", set -> set.vmRequired, "Variation margin; negative if we owe it.")
            .amount("im_held", MarginSet::imHeld, "Initial margin that we hold, after haircuts.")
            .amount("im_posted", MarginSet::imPosted, "Initial margin that we have posted, after haircuts.")
            .amount("vm_held", MarginSet::vmHeld, "Variation margin received less posted, after haircuts.")
            .amount("margin_call", set -> set.marginCall, "What they must deliver to us.")
            .amount("margin_to_post", set -> set.marginToPost, "What we must post to them.")
            .amount("excess_to_return", set -> set.excessToReturn, "What we hold of theirs beyond the requirement.")
            .amount(
                    "excess_to_recall",
                    set -> set.excessToRecall,
                    "Initial margin that we have posted beyond the requirement.");

    static final ResultTable<MarginGroup> GROUPS = new ResultTable<MarginGroup>(
                    "margin_groups", "One row for each counterparty group in `margin_sets`.")
            .text("group_id", group -> group.id, "The group; else the counterparty; else the netting set.")
            .flag("im_applies", MarginGroup::imApplies, "Whether initial margin applies today.")
            .flag("vm_applies", MarginGroup::vmApplies, "Whether variation margin applies today.")
            .amount(
                    "im_collect",
                    group -> group.sum(set -> set.collect.required),
                    "Initial margin to collect, after the threshold.")
            .amount(
                    "im_post",
                    group -> group.sum(set -> set.post.required),
                    "Initial margin to post, after the threshold.")
            .amount("threshold", group -> group.thresholdCap, "The most that the threshold may be, in each direction.")
            .amount(
                    "threshold_used_collect",
                    group -> group.sum(set -> set.collect.thresholdUsed()),
                    "How much of it the margin to collect uses.")
            .amount(
                    "threshold_used_post",
                    group -> group.sum(set -> set.post.thresholdUsed()),
                    "How much of it the margin to post uses.")
            .text(
                    "next_review",
                    group -> Objects.toString(group.nextReview, null),
                    "The day on which the next yearly period starts.")
            .text(
                    "im_changes_on",
                    group -> Objects.toString(group.imChangesOn, null),
                    "The day from which initial margin will start or stop, if notionals stay as last given.");

    static final ResultTable<Finding> FINDINGS = new ResultTable<Finding>(
                    "margin_findings", "What the margin rules do not allow, or warn of.")
            .text("finding_id", finding -> finding.subject + ":" + finding.name(), "Its subject and its kind.")
            .text(
                    "subject",
                    finding -> finding.subject,
                    "The netting set, item of collateral or group that it is about.")
            .text("finding", Finding::name, "Its kind.")
            .code("gravity", finding -> finding.gravity, "`breach` or `warning`.")
            .amount("amount", finding -> finding.amount, "The amount that is short, over a limit, or at stake.")
            .text("citation", Finding::citation, "Its paragraph.")
            .text("message", finding -> finding.message, "What it means.");

    private MarginResults() {}
}
