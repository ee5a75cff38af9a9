package basilisk.service;

import basilisk.book.Refusal;
import basilisk.book.read.ReadLimits;
import basilisk.book.read.Submission;
import basilisk.store.Calculations;
import basilisk.store.Database;
import basilisk.store.Location;
import basilisk.store.Stored;
import basilisk.value.Codes;

/** The book of a stored calculation, read from the record without starting the service or writing to it. */
public record StoredBook(Submission submission, String packVersion) {
    public static StoredBook read(Location location, String id) {
        try (Database database = Database.existing(location)) {
            Calculations calculations = new Calculations(database);
            Stored stored = calculations
                    .find(id)
                    .orElseThrow(() -> new Refusal("The record in " + location + " has no calculation "
                            + Codes.quote(id) + ". If it is a job, wait until it is done."));
            String base = stored.sealed().base();
            if (base != null) {
                throw new Refusal(
                        "That is a pre-deal check, which holds only the posted rows. Give the calculation that it was made against: "
                                + base + ".");
            }
            return new StoredBook(
                    Input.of(stored).read(calculations.pieces(stored.id()), ReadLimits.NONE),
                    stored.sealed().packVersion());
        }
    }
}
