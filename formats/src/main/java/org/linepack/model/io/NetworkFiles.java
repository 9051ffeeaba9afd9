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
        Optional<Node.Keys> grid = problems.attempt(() -> grid(own.at("power"), written.under("power"), folder));
        Optional<Node.Keys> pipeline = problems.attempt(() -> pipeline(own.at("gas"), written.under("gas"), folder));
        if (grid.isEmpty() || pipeline.isEmpty()) {
            // Without its file, every element that the case adds to would seem to be at fault as well.
            CaseKeys.CASE.check(written, "", problems);
            throw new InputException(problems.errors());
        }
        Node.Keys files = new Node.Keys(written.place());
        grid.filter(keys -> !keys.entries().isEmpty()).ifPresent(keys -> files.put("power", keys));
        pipeline.filter(keys -> !keys.entries().isEmpty()).ifPresent(keys -> files.put("gas", keys));
        return withAllBuses(files.overlaid(written), files.under("power"));
    }

    private static Node.Keys pipeline(Section gas, Node.Keys written, Path folder) {
        Optional<Path> file = file(gas.at("file"), folder);
        Optional<Path> nomination = file(gas.at("nomination"), folder);
        if (file.isPresent() && !CaseSource.extension(file.get()).equals("m")) {
            return GasLib.read(file.get(), nomination, gas.at("scenario"), written, gas.problems());
        }
        Stream.of("nomination", "scenario")
                .filter(gas::has)
                .forEach(key -> gas.at(key).error("goes with a GasLib network under gas.file"));
        return file.map(path -> Matgas.read(MatlabFile.read(path, gas.problems()), written, gas.problems()))
                .orElseGet(() -> new Node.Keys(gas.place()));
    }

    private static Optional<Path> file(Section key, Path folder) {
        if (key.isAtFault()) {
            key.problems().stopIfErrors();
        }
        return key.text().isEmpty() ? Optional.empty() : Optional.of(key.file(folder));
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
        Optional<Path> path = file(power.at("file"), folder);
        if (path.isEmpty()) {
            return new Node.Keys(power.place());
        }
        MatlabFile file = MatlabFile.read(path.get(), power.problems());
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
