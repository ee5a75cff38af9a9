package basilisk.book.read;

/** What the mappings of one FIRE book share. */
record FireContext(FireRecords records, FireTables tables, FireMoney money, FireNotes notes, FireParties parties) {
    /** The record's id; with its kind in front if a record of the other kind, which shares its table, has that id. */
    String idApartFrom(String otherKind, FireRecord record) {
        return records.find(otherKind, record.id()) == null ? record.id() : record.kind() + ":" + record.id();
    }
}
