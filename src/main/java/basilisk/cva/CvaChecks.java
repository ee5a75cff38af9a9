package basilisk.cva;

import basilisk.book.BadValue;
import basilisk.book.Book;
import basilisk.book.Column;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.Rows;
import basilisk.book.Types;
import basilisk.book.schema.Counterparties;
import basilisk.book.schema.CvaHedges;
import basilisk.book.schema.CvaHedges.HedgeType;
import basilisk.book.schema.CvaIndexNames;
import basilisk.book.schema.CvaSensitivities;
import basilisk.book.schema.CvaSensitivities.RiskClass;
import basilisk.book.schema.NettingSets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What the rows of the CVA tables need, beyond their own cells. */
public final class CvaChecks {
    private CvaChecks() {}

    public static void check(Book book, Ledger ledger) {
        hedges(book, ledger);
        Map<String, Row> names = new HashMap<>();
        for (Row row : ledger.accepted(CvaSensitivities.TABLE)) {
            RiskClass riskClass = row.get(CvaSensitivities.RISK_CLASS);
            if (!row.has(CvaSensitivities.CVA) && !row.has(CvaSensitivities.HEDGE)) {
                ledger.reject(row, "cva", "The row has no sensitivity. Fill in cva, hedge or both.");
            } else if (riskClass == RiskClass.INTEREST_RATE || riskClass == RiskClass.FX) {
                try {
                    Types.CURRENCY.parse(row.get(CvaSensitivities.BUCKET));
                } catch (BadValue bad) {
                    ledger.reject(row, "bucket", bad.reason());
                }
            } else if (riskClass == RiskClass.COUNTERPARTY_SPREAD) {
                name(row, names, ledger);
            }
        }
    }

    private static void name(Row row, Map<String, Row> names, Ledger ledger) {
        String name = row.find(CvaSensitivities.NAME);
        if (name == null) {
            ledger.reject(row, "name", "A counterparty spread needs its entity. Fill it in.");
            return;
        }
        Row first = names.computeIfAbsent(name, unseen -> row);
        for (Column<?> column : List.<Column<?>>of(
                CvaSensitivities.BUCKET,
                CvaSensitivities.GROUP_ID,
                CvaSensitivities.RATING,
                CvaSensitivities.INVESTMENT_GRADE)) {
            if (!Objects.equals(row.find(column), first.find(column))) {
                ledger.reject(
                        row,
                        column.name(),
                        "Row " + (first.index() + 1) + " has the same name and another " + column.name()
                                + ". Make them agree.");
            }
        }
    }

    private static void hedges(Book book, Ledger ledger) {
        Rows hedges = book.rows(CvaHedges.TABLE);
        if (hedges.isEmpty()) {
            return;
        }
        Set<String> traded = book.rows(NettingSets.TABLE).stream()
                .map(BasicApproach::counterpartyOf)
                .collect(Collectors.toSet());
        Set<String> indices =
                book.rows(CvaIndexNames.TABLE).by(CvaIndexNames.HEDGE_ID).keySet();
        for (Row row : ledger.accepted(CvaHedges.TABLE)) {
            String party = row.find(CvaHedges.COUNTERPARTY_ID);
            if (row.get(CvaHedges.TYPE) == HedgeType.INDEX) {
                continue;
            }
            if (indices.contains(row.id())) {
                ledger.reject(
                        row,
                        "hedge_type",
                        "cva_index_names has names for it, and it is no index. Correct one or the other.");
            } else if (!row.has(CvaHedges.RELATION)) {
                ledger.reject(
                        row,
                        "relation",
                        "A single-name hedge needs it. Write direct, legally_related or sector_region.");
            } else if (party == null
                    || (!traded.contains(party)
                            && book.rows(Counterparties.TABLE).find(party) == null)) {
                ledger.reject(
                        row, "counterparty_id", "A single-name hedge needs a counterparty of the book. Give its id.");
            }
        }
    }
}
