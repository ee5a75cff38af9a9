package basilisk.service;

import basilisk.access.Accounts;
import basilisk.access.SignIns;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.drl.RuleCache;
import basilisk.store.Calculations;
import basilisk.store.Database;
import basilisk.store.Jobs;
import basilisk.store.Journal;
import basilisk.store.Location;
import basilisk.store.RuleShelf;
import basilisk.store.Sessions;

/** The parts of one instance of the service, put together around its database. */
public record Backend(
        Database database,
        Journal journal,
        Accounts accounts,
        SignIns signIns,
        RuleSets ruleSets,
        LiveRules rules,
        RuleDesk desk,
        Calculator calculator,
        Archive archive,
        Auditing auditing,
        Reports reports,
        Browser browser,
        JobRunner jobs,
        Headroom headroom,
        Limits limits)
        implements AutoCloseable {

    /** Reads the record. Nothing is calculated until {@link #start}. */
    public static Backend open(Location location, RuleCache cache, Limits limits) {
        return of(Database.open(location), cache, limits);
    }

    /** The same on a database that is open already, which it then owns. */
    public static Backend of(Database database, RuleCache cache, Limits limits) {
        Journal journal = new Journal(database);
        Accounts accounts = new Accounts(journal);
        RuleSets sets = new RuleSets(new RuleShelf(database), cache);
        LiveRules rules = new LiveRules(journal, sets);
        Calculations calculations = new Calculations(database);
        Headroom headroom = new Headroom();
        Archive archive = new Archive(calculations, sets, headroom);
        Calculator calculator = new Calculator(calculations, rules, archive, limits);
        RuleDesk desk = new RuleDesk(journal, sets, rules, archive, headroom);
        try {
            journal.catchUp();
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
        return new Backend(
                database,
                journal,
                accounts,
                new SignIns(accounts, new Sessions(database)),
                sets,
                rules,
                desk,
                calculator,
                archive,
                new Auditing(archive, headroom, database),
                new Reports(archive),
                new Browser(headroom),
                new JobRunner(new Jobs(database), calculator, rules, journal, headroom, limits),
                headroom,
                limits);
    }

    /** Loads the rules, and starts on the jobs. */
    public Backend start(RuleFiles folder) {
        desk.start(folder);
        jobs.start();
        return this;
    }

    @Override
    public void close() {
        desk.close();
        jobs.close();
        database.close();
    }
}
