package basilisk.calculation;

import basilisk.book.schema.ModelMargins;
import basilisk.credit.Surroundings;
import java.util.Set;

/**
 * What a part of a book has to be told about the whole, besides the setting.
 *
 * @param modelled the asset classes whose margin comes from a model in any netting set
 */
record BookWide(Surroundings surroundings, Set<ModelMargins.ModelClass> modelled) {}
