package basilisk.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes one weight again and again in a running service, to show how soon each is live and that none leaks. */
final class Reload {
    private Reload() {}

    static void run(Bench bench) throws Exception {
        int changes = bench.size(100, 3);
        List<Double> whole = new ArrayList<>();
        List<Double> live = new ArrayList<>();
        try (Server server = Server.start(bench, bench.home());
                Client client = new Client(server.port())) {
            Memory early = new Memory(0, 0);
            for (int n = 1; n <= changes; n++) {
                long start = System.nanoTime();
                String draft = client.json("POST", "/v1/drafts", "{\"reason\":\"Benchmark\"}")
                        .path("id")
                        .asText();
                String weight = BigDecimal.valueOf(300L + n, 1) + "%";
                edit(client, draft, "credit/counterparty/50-rated-banks.drl.csv", "sa.bank.rated.a", weight);
                JsonNode edited = edit(
                        client, draft, "cases/credit-banks.csv", "A bank rated A weighs 30%", "risk_weight=" + weight);
                client.call("POST", "/v1/drafts/" + draft + "/submit", "");
                long approved = System.nanoTime();
                client.call("POST", "/v1/drafts/" + draft + "/approve", "{\"content\":" + edited.path("content") + "}");
                requireRwa(client, 300 + n);
                live.add((System.nanoTime() - approved) / 1e9);
                whole.add((System.nanoTime() - start) / 1e9);
                if (n == bench.size(10, 1)) {
                    early = Memory.of(bench, server, n);
                }
            }
            Memory late = Memory.of(bench, server, changes);
            Bench.figure("ratio of heaps", late.heap / early.heap, "  no target");
            Bench.figure("ratio of metaspaces", late.metaspace / early.metaspace, "  no target");
        }
        Bench.figure("from a new draft to an answer on its rules, median", Bench.median(whole), "s");
        Bench.figure("from approval to that answer, median", Bench.median(live), "s");
        Bench.figure("from approval to that answer, longest", Collections.max(live), "s");
    }

    /** In both files, the cell to change is the fourth of its row. */
    private static JsonNode edit(Client client, String draft, String path, String row, String value)
            throws IOException {
        JsonNode table = client.json("GET", "/v1/packs/basel-2023/table?draft=" + draft + "&path=" + path, "");
        for (JsonNode cells : table.path("rows")) {
            if (cells.path(0).asText().equals(row)) {
                ((ArrayNode) cells).set(3, value);
            }
        }
        ObjectNode change = ((ObjectNode) table)
                .retain("version", "rows")
                .put("pack", "basel-2023")
                .put("path", path);
        return client.json("PUT", "/v1/drafts/" + draft + "/table", change.toString());
    }

    private static void requireRwa(Client client, double expected) throws IOException {
        JsonNode answer = client.json("POST", "/v1/calculations", """
                {"as_of": "2026-12-31",
                 "exposures": [{"exposure_id": "1", "counterparty_type": "bank", "rating": "A", "drawn": 1000}]}""");
        if (Math.abs(answer.at("/summary/credit_rwa").asDouble() - expected) > 1e-6) {
            throw new IllegalStateException("The approved change is not live: " + answer);
        }
    }

    private record Memory(double heap, double metaspace) {
        static Memory of(Bench bench, Server server, int changes) throws IOException, InterruptedException {
            String jcmd = Path.of(Bench.JAVA).resolveSibling("jcmd").toString();
            String pid = String.valueOf(server.process().pid());
            bench.seconds(new ProcessBuilder(jcmd, pid, "GC.run"));
            String info = bench.output(new ProcessBuilder(jcmd, pid, "GC.heap_info"));
            Memory memory = new Memory(used(info, "PSYoungGen") + used(info, "ParOldGen"), used(info, "Metaspace"));
            Bench.figure("heap after change " + changes + " and a collection", memory.heap, "MB");
            Bench.figure("metaspace", memory.metaspace, "MB");
            return memory;
        }

        private static double used(String info, String space) {
            Matcher found = Pattern.compile(space + " .*?used (\\d+)K").matcher(info);
            if (!found.find()) {
                throw new IllegalStateException("jcmd does not give the size of " + space + ":\n" + info);
            }
            return Long.parseLong(found.group(1)) / 1024.0;
        }
    }
}
