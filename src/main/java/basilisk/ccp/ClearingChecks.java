package basilisk.ccp;

import basilisk.book.Book;
import basilisk.book.Ledger;
import basilisk.book.Row;
import basilisk.book.schema.ClearingMembers;
import basilisk.book.schema.MemberTrades;
import basilisk.counterparty.CounterpartyChecks;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the rows of a default fund must hold, beyond each cell being readable. */
public final class ClearingChecks {
    private ClearingChecks() {}

    private record Seat(@Nullable String fund, @Nullable String member) {}

    public static void check(Book book, Ledger ledger) {
        Set<Seat> trading = book.rows(MemberTrades.TABLE).stream()
                .map(row -> new Seat(row.find(MemberTrades.FUND_ID), row.find(MemberTrades.MEMBER_ID)))
                .collect(Collectors.toSet());
        Set<Seat> seats = new HashSet<>();
        for (Row row : book.rows(ClearingMembers.TABLE)) {
            Seat seat = new Seat(row.find(ClearingMembers.FUND_ID), row.find(ClearingMembers.MEMBER_ID));
            if (!seats.add(seat)) {
                ledger.reject(row, "member_id", "The fund lists this member twice. Keep one row.");
            }
            if (row.isFilled(ClearingMembers.EXPOSURE) == trading.contains(seat)) {
                ledger.reject(
                        row,
                        "exposure",
                        "A member has either its exposure here or its trades in member_trades. Give one of the two.");
            }
        }
        for (Row row : book.rows(MemberTrades.TABLE)) {
            CounterpartyChecks.checkTrade(row, ledger);
            if (row.has(MemberTrades.MEMBER_ID)
                    && !seats.contains(new Seat(row.find(MemberTrades.FUND_ID), row.find(MemberTrades.MEMBER_ID)))) {
                ledger.reject(
                        row,
                        "member_id",
                        "That member is not in clearing_members for this fund. Add it there, or correct the id.");
            }
        }
    }
}
