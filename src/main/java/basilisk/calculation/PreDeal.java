package basilisk.calculation;

import basilisk.result.Outcome;
import basilisk.result.ResultRow;
import java.util.List;

/**
 * What new or changed rows do to a loaded book.
 *
 * @param after the whole bank after the change, with the problems that concern the change, numbered as it was posted
 * @param rows the traced results of the posted rows, of others that moved, and of the ratios and figures
 * @param rowsRecalculated how many input rows were worked out again
 * @param full whether the change reached so far that the whole book was
 */
public record PreDeal(Outcome before, Outcome after, List<ResultRow> rows, int rowsRecalculated, boolean full) {}
