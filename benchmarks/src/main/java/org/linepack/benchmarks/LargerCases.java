package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Writes the cases that exist only to be timed. */
final class LargerCases {
    /** Bus numbers of successive copies are this far apart. */
    private static final int BUS_STRIDE = 10;

    private LargerCases() {}

    /** Copies of six-bus in a row, each tied to the next by a line and a pipe, over one day repeated. */
    static Path sixBus(Workspace workspace, int copies, int days) throws IOException {
        Path source = workspace.caseFolder("six-bus");
        Map<String, Object> root = map(
                new Load(LoadSettings.builder().build()).loadFromString(Files.readString(source.resolve("case.yaml"))));
        root.remove("actual");
        root.put("intervals", 288 * days);
        Map<String, Object> power = map(root.get("power"));
        Map<String, Object> gas = map(root.get("gas"));
        power.replaceAll((kind, elements) -> elements instanceof Map<?, ?> ids ? copied(kind, ids, copies) : elements);
        gas.replaceAll((kind, elements) -> elements instanceof Map<?, ?> ids ? copied(kind, ids, copies) : elements);
        for (int copy = 1; copy < copies; copy++) {
            map(power.get("lines"))
                    .put(
                            "tie" + copy,
                            Map.of("from", id(5, copy - 1), "to", id(4, copy), "reactance", 0.2, "limitMw", 200));
            map(gas.get("pipes"))
                    .put(
                            "tie" + copy,
                            Map.of(
                                    "from",
                                    id("e", copy - 1),
                                    "to",
                                    id("b", copy),
                                    "lengthKm",
                                    10,
                                    "diameterM",
                                    0.1,
                                    "friction",
                                    0.011));
        }
        Path folder = workspace.newFolder();
        write(folder, root);
        Files.write(
                folder.resolve("forecast.csv"),
                repeated(Files.readAllLines(source.resolve("forecast.csv")), copies, days));
        return folder;
    }

    private static Map<Object, Object> copied(String kind, Map<?, ?> elements, int copies) {
        Map<Object, Object> all = new LinkedHashMap<>();
        for (int c = 0; c < copies; c++) {
            int copy = c;
            elements.forEach((name, element) -> {
                if (!(element instanceof Map)) {
                    all.put(id(name, copy), element);
                    return;
                }
                Map<String, Object> fields = new LinkedHashMap<>(map(element));
                for (String place : List.of("from", "to", "bus", "junction")) {
                    fields.computeIfPresent(place, (key, value) -> id(value, copy));
                }
                if (List.of("wind", "solar", "demands").contains(kind)) {
                    fields.put("series", name);
                }
                all.put(id(name, copy), fields);
            });
        }
        return all;
    }

    private static Object id(Object original, int copy) {
        return original instanceof Integer bus ? (Object) (bus + BUS_STRIDE * copy) : original + "_" + copy;
    }

    /** The first two columns are the time and the load of the whole system. */
    private static List<String> repeated(List<String> day, int copies, int days) {
        List<String> lines = new ArrayList<>(day.subList(0, 1));
        for (int d = 0; d < days; d++) {
            for (String line : day.subList(1, day.size())) {
                String[] cells = line.split(",", 3);
                lines.add(LocalDateTime.parse(cells[0]).plusDays(d) + "," + copies * Double.parseDouble(cells[1]) + ","
                        + cells[2]);
            }
        }
        return lines;
    }

    /** GasLib-134 under its published nomination, with every demand swinging by a fifth through the day. */
    static Path gasLib134(Workspace workspace) throws IOException {
        Map<String, Object> gas = new LinkedHashMap<>();
        gas.put("file", workspace.publicFile("data/gaslib/GasLib-134-v2.net").toString());
        gas.put(
                "nomination",
                workspace.publicFile("data/gaslib/GasLib-134-2012-01-01.scn").toString());
        gas.put("demandProfile", "swing");
        gas.put("suppliers", Map.of("node_20", Map.of("pressureBar", 55)));
        gas.put("compressors", Map.of("cs", Map.of("ratio", 1.05)));
        gas.put("regulators", Map.of("controlValve_br65", Map.of("pressureBar", 37)));
        Path folder = workspace.newFolder();
        write(
                folder,
                Map.of(
                        "format",
                        1,
                        "name",
                        "GasLib-134",
                        "start",
                        "2012-01-01T00:00",
                        "forecast",
                        "forecast.csv",
                        "gas",
                        gas));
        Files.writeString(folder.resolve("forecast.csv"), """
                time,swing
                2012-01-01T00:00,0.8
                2012-01-01T08:00,1.2
                2012-01-01T13:00,0.9
                2012-01-01T19:00,1.2
                2012-01-02T00:00,0.8
                """);
        return folder;
    }

    /** rts-gaslib24 with gen.csv in place of the published commitment. The MATPOWER file has its solar units out of service. */
    static Path freeRts(Workspace workspace) throws IOException {
        Path source = workspace.caseFolder("rts-gaslib24").toAbsolutePath();
        Path units = workspace.publicFile("data/rts-gmlc/gen.csv").toAbsolutePath();
        String text = Files.readString(source.resolve("case.yaml")).replace("../../", source + "/../../");
        Map<String, Object> root = map(new Load(LoadSettings.builder().build()).loadFromString(text));
        ((List<?>) Objects.requireNonNull(root.get("forecast")))
                .removeIf(entry -> "on".equals(map(entry).get("field")));
        Map<String, Object> power = map(root.get("power"));
        power.put("unitFile", units.toString());
        Files.readAllLines(units).stream()
                .map(line -> line.split(",", 2)[0])
                .filter(id -> id.contains("PV_"))
                .forEach(id -> map(power.get("units")).put(id, Map.of("on", true)));
        Path folder = workspace.newFolder();
        write(folder, root);
        return folder;
    }

    private static void write(Path folder, Map<String, Object> root) throws IOException {
        DumpSettings plain = DumpSettings.builder().setDereferenceAliases(true).build();
        Files.writeString(folder.resolve("case.yaml"), new Dump(plain).dumpToString(root));
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> map(@Nullable Object node) {
        return (Map<String, Object>) Objects.requireNonNull(node);
    }
}
