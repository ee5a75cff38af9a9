package basilisk.rulepack.drl;

import basilisk.rulepack.Hash;
import basilisk.rulepack.Stage;
import java.util.ArrayList;
import java.util.List;

/** The DRL files of one area. They are compiled together, and only once a book needs one of them. */
public final class DrlUnit {
    private final String area;
    private final RuleCache cache;
    private final List<DrlFile> files = new ArrayList<>();

    public DrlUnit(String area, RuleCache cache) {
        this.area = area;
        this.cache = cache;
    }

    public Stage add(DrlFile file) {
        files.add(file);
        return new DrlStage(file, this);
    }

    /** Refuses the pack if a file does not compile. */
    public void compile() {
        compiled();
    }

    CompiledRules compiled() {
        Hash hash = new Hash();
        files.forEach(file -> hash.add(file.file().path()).add(file.code().replaceAll("(?m)^\\s+|\\s+$", "")));
        return cache.get(hash, area, () -> DrlCompiler.compile(files));
    }
}
