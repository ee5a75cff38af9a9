package basilisk.book.read;

import basilisk.book.schema.Exposures;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Turns the records of the FIRE data standard, from one document or several, into a book's tables. */
final class FireBook {
    /** What a FIRE document may say of itself, beside its data. */
    private static final String LABELS = "title comment description name $schema";

    private static final String MAPPED =
            "loan security derivative collateral agreement exchange_rate customer issuer guarantor";

    private final BookBuilder book;
    private final FireRecords records;
    private final List<String> labels = new ArrayList<>();
    private boolean found;

    FireBook(BookBuilder book) {
        this.book = book;
        records = new FireRecords(book.allowance().limits());
    }

    /** Reads a key of a JSON book if it is FIRE's. The parser stands at the first token of its value. */
    boolean takes(String key, JsonParser json, FireRecords.Tokens tokens) throws IOException {
        if (key.equals("data")) {
            found = true;
            records.read(json, tokens);
            return true;
        }
        return FireRecord.isAmong(key, LABELS) && json.currentToken().isScalarValue() && labels.add(key);
    }

    /** Builds the book, with whatever FIRE records were read. They may supply as_of and currency. */
    Submission submission(Map<String, String> stated, Map<String, String> options) {
        if (!found) {
            labels.forEach(label -> book.refuseUnknownTable(label, "Rename or remove it."));
            return new Submission(book.build(), stated, options);
        }
        FireTables tables = new FireTables(book);
        FireNotes notes = new FireNotes();
        FireMoney money = new FireMoney(records, stated.get("currency"));
        money.writeRates(records, tables, notes);
        FireContext fire =
                new FireContext(records, tables, money, notes, new FireParties(records, tables, money, notes));
        FireCollateral collateral = new FireCollateral(fire);
        new FireLoans(fire, collateral).write();
        collateral.write();
        FireSets sets = new FireSets(fire);
        new FireDerivatives(fire, sets).write();
        new FireSecurities(fire).write(sets);
        sets.write();
        records.all()
                .filter(record -> !FireRecord.isAmong(record.kind(), MAPPED))
                .forEach(record -> other(record, fire));
        fire.parties().noteTheRest();
        tables.handOver();
        notes.report(records, book);

        Map<String, String> settings = new LinkedHashMap<>(stated);
        settings.putIfAbsent("currency", money.reporting());
        SortedSet<LocalDate> dates = dates();
        if (dates.size() == 1) {
            settings.putIfAbsent("as_of", dates.first().toString());
        } else if (dates.size() > 1) {
            book.warn("The FIRE records carry " + dates.size() + " dates, from " + dates.first() + " to " + dates.last()
                    + ". All of them count, at the as_of that is given.");
        }
        return new Submission(book.build(), settings, options, money.isReliedOn() ? money.reporting() : null);
    }

    private static void other(FireRecord record, FireContext fire) {
        String kind = record.kind();
        boolean unlimited = !record.has("limit_amount") || record.is("limit_amount", "0");
        if (FireRecord.isAmong(kind, "curve loan_transaction risk_rating")) {
            fire.notes().leftOut(record, "it is no position");
        } else if (FireRecord.isAmong(kind, "loan_cash_flow derivative_cash_flow")) {
            fire.notes().add(record, "Cash flows could change a maturity or a notional, and are not used.");
        } else if (kind.equals("account")
                && record.is("asset_liability", "liability equity pnl oci")
                && unlimited
                && !record.is("on_balance_sheet", "false")
                && !(record.is("asset_liability", "liability")
                        && String.valueOf(record.peek("balance")).startsWith("-"))) {
            fire.notes().leftOut(record, "it is a liability, equity or income");
        } else {
            FireFault fault = kind.equals("account")
                    ? record.fault(
                            "asset_liability",
                            "An account that is or may become an asset is not mapped. Give it as a loan, such as an overdraft.")
                    : record.fault(
                            "id",
                            "Records of this kind are not read. Remove them, or list them under one of: "
                                    + MAPPED.replace(" ", ", ") + ".");
            fire.tables().reject(Exposures.TABLE, kind + ":" + record.id(), record, fault);
        }
    }

    private SortedSet<LocalDate> dates() {
        SortedSet<LocalDate> dates = new TreeSet<>();
        records.all().forEach(record -> {
            try {
                dates.add(record.date());
            } catch (FireFault ignored) {
                // A record that counts has been rejected for this already.
            }
        });
        return dates;
    }
}
