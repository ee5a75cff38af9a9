package basilisk.spark;

import basilisk.calculation.Packs;
import basilisk.calculation.partition.Bag;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.RuleFiles;
import basilisk.rulepack.drl.RuleCache;
import basilisk.rulepack.load.RulePack;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.slf4j.LoggerFactory;

/** The driver's rule files, sent to every executor. Each loads and compiles them once. */
record ShippedRules(String hash, Broadcast<Map<String, byte[]>> files) implements Bag.Task<String, RulePack> {
    private static final Map<String, Packs> LOADED = new ConcurrentHashMap<>();

    static ShippedRules of(Path folder, JavaSparkContext spark) {
        RuleFiles rules = RuleFiles.read(folder);
        return new ShippedRules(
                rules.hash(),
                spark.broadcast(rules.all().stream().collect(Collectors.toMap(PackFile::name, PackFile::bytes))));
    }

    @Override
    public RulePack apply(String name) {
        return LOADED.computeIfAbsent(
                        hash,
                        first -> new Packs(
                                RuleFiles.of(files.value()),
                                RuleCache.standard(LoggerFactory.getLogger(ShippedRules.class)::info)))
                .get(name);
    }
}
