package org.linepack.model.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.linepack.model.InputException;

/** Turns the network files that a case names into keys, and lays the case's own keys over them. */
final class NetworkFiles {
    private NetworkFiles() {}

    static Node.Keys beneath(Node.Keys written, Path folder, Problems problems) {

        Section own = new Section("", "", CaseKeys.CASE.check(fileKeys(written), "", problems), problems);
        if (own.at("gas").has("file")) {
            throw new InputException(own.at("gas").at("file").place(), "gas.file is not built yet");
        }
        Node.Keys files = new Node.Keys(written.place());
        Optional<Node.Keys> grid = problems.attempt(() -> grid(own.at("power"), written.under("power"), folder));
        if (grid.isEmpty()) {
            problems.stopIfErrors();
        }
        grid.filter(keys -> !keys.entries().isEmpty()).ifPresent(keys -> files.put("power", keys));
        return withAllBuses(files.overlaid(written), files.under("power"));
    }

    private static Node.Keys fileKeys(Node.Keys written) {
        Node.Keys chosen = new Node.Keys(written.place());
        for (String network : List.of("power", "gas")) {
            Node.Keys keys =
                    new Node.Keys(new LinkedHashMap<>(written.under(network).entries()), written.place());
            keys.entries().keySet().retainAll(Set.of("file", "dcLines", "nomination", "scenario"));
            chosen.put(network, keys);
        }
        return chosen;
    }

    private static Node.Keys grid(Section power, Node.Keys written, Path folder) {
        if (!power.has("file")) {
            return new Node.Keys(power.place());
        }
        if (power.at("file").isAtFault()) {
            power.problems().stopIfErrors();
        }
        MatlabFile file = MatlabFile.read(power.at("file").file(folder), power.problems());
        Node.Keys keys = new Matpower(file, power.problems()).keys(power.flag("dcLines", false));
        for (String kind : List.of("wind", "solar")) {
            keys.put(kind, farmsFromUnits(written.under(kind), keys.under("units")));
        }
        return keys;
    }

    /** MATPOWER lists farms among its generators. A farm with a generator's name takes its place, bus and capacity. */
    private static Node.Keys farmsFromUnits(Node.Keys named, Node.Keys units) {
        Node.Keys farms = new Node.Keys(named.place());
        named.entries().forEach((id, written) -> {
            Node.Keys farm = new Node.Keys(written.place());
            if (!(written instanceof Node.Removed) && units.entries().remove(id) instanceof Node.Keys unit) {
                farm.put("bus", Objects.requireNonNull(unit.entries().get("bus")));
                farm.put("capacityMw", Objects.requireNonNull(unit.entries().get("maxMw")));
            }
            farms.put(id, farm);
        });
        return farms;
    }

    /** Other lists replace the file's, but the case's buses add to them. */
    private static Node.Keys withAllBuses(Node.Keys merged, Node.Keys grid) {
        if (grid.entries().get("buses") instanceof Node.Items ofFile
                && merged.under("power").entries().get("buses") instanceof Node.Items listed) {
            List<Node> all = Stream.concat(ofFile.items().stream(), listed.items().stream())
                    .distinct()
                    .toList();
            merged.under("power").put("buses", new Node.Items(all, listed.place()));
        }
        return merged;
    }
}
