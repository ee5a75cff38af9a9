package basilisk.calculation;

import basilisk.book.schema.ModelMargins;
import java.util.Set;
import basilisk.credit.Surroundings;

/**
 * What a part of a book has to be told about the whole, besides the setting.
 *
 * @param modelled the asset classes whose margin comes from a model in any netting set
 */
record BookWide(Surroundings surroundings, Set<ModelMargins.ModelClass> modelled) {}
