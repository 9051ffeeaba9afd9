package org.linepack.formats.loading;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.formats.casefile.CaseKeys;
import org.linepack.formats.casefile.ElementKeys;
import org.linepack.formats.casefile.FiledCommitTerms;
import org.linepack.formats.casefile.GridKeys;
import org.linepack.formats.casefile.PipelineKeys;
import org.linepack.formats.casefile.UnitKeys;
import org.linepack.formats.gaslib.GasLibImporter;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.matgas.MatgasImporter;
import org.linepack.formats.matlab.MatlabFile;
import org.linepack.formats.matpower.MatpowerImporter;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.unitfile.UnitFileImporter;
import org.linepack.model.InputException;

/** Turns the network files that a case names into keys, and lays the case's own keys over them. */
public final class NetworkFiles {
    private NetworkFiles() {}

    public static KeyTree.Keys beneath(KeyTree.Keys written, Path folder, ProblemLog problems) {

        CaseSection own = CaseSection.checked(fileKeys(written), CaseKeys.CASE, problems);
        Optional<KeyTree.Keys> grid =
                problems.attempt(() -> grid(own.at(CaseKeys.POWER), written.under(CaseKeys.POWER), folder));
        Optional<KeyTree.Keys> pipeline =
                problems.attempt(() -> pipeline(own.at(CaseKeys.GAS), written.under(CaseKeys.GAS), folder));
        if (grid.isEmpty() || pipeline.isEmpty()) {
            // Without its file, every element that the case adds to would seem to be at fault as well.
            CaseKeys.CASE.check(written, "", problems);
            throw new InputException(problems.errors());
        }
        KeyTree.Keys files = new KeyTree.Keys(written.place());

        pipeline.filter(keys -> !keys.entries().isEmpty()).ifPresent(keys -> files.put(CaseKeys.GAS, keys));
        KeyTree.Keys merged = files.overlaid(written);
        if (merged.get(CaseKeys.POWER) instanceof KeyTree.Keys) {
            merged.put(CaseKeys.POWER, grid.get());
        }
        return merged;
    }

    private static KeyTree.Keys pipeline(CaseSection gas, KeyTree.Keys written, Path folder) {
        Optional<Path> file = file(gas.at(PipelineKeys.FILE), folder);
        Optional<Path> nomination = file(gas.at(PipelineKeys.NOMINATION), folder);
        if (file.isPresent() && !CaseSource.extension(file.get()).equals("m")) {
            return GasLibImporter.read(file.get(), nomination, gas.at(PipelineKeys.SCENARIO), written, gas.problems());
        }
        Stream.of(PipelineKeys.NOMINATION, PipelineKeys.SCENARIO)
                .filter(gas::has)
                .forEach(key -> gas.at(key).error("goes with a GasLib network under gas.file"));
        return file.map(path -> MatgasImporter.read(MatlabFile.read(path, gas.problems()), written, gas.problems()))
                .orElseGet(() -> new KeyTree.Keys(gas.place()));
    }

    private static Optional<Path> file(CaseSection key, Path folder) {
        if (key.isAtFault()) {
            key.problems().stopIfErrors();
        }
        return key.text().isEmpty() ? Optional.empty() : Optional.of(key.file(folder));
    }

    private static KeyTree.Keys fileKeys(KeyTree.Keys written) {
        List<String> names = Stream.of(
                        GridKeys.FILE,
                        GridKeys.DC_LINES,
                        GridKeys.UNIT_FILE,
                        PipelineKeys.FILE,
                        PipelineKeys.NOMINATION,
                        PipelineKeys.SCENARIO)
                .map(Key::name)
                .toList();
        KeyTree.Keys chosen = new KeyTree.Keys(written.place());
        for (Key<?> network : List.of(CaseKeys.POWER, CaseKeys.GAS)) {
            Map<String, KeyTree> keys =
                    new LinkedHashMap<>(written.under(network).entries());
            keys.keySet().retainAll(names);
            chosen.put(network, new KeyTree.Keys(keys, written.place()));
        }
        return chosen;
    }

    /** The grid's keys in their layers: its network file, its unit file, and what the case writes. */
    private static KeyTree.Keys grid(CaseSection power, KeyTree.Keys written, Path folder) {
        Optional<MatpowerImporter> network = file(power.at(GridKeys.FILE), folder)
                .map(path -> new MatpowerImporter(MatlabFile.read(path, power.problems()), power.problems()));
        KeyTree.Keys filed = network.map(file -> networkKeys(file, power, written))
                .orElseGet(() -> new KeyTree.Keys(written.place()));
        CaseSection unitKey = power.at(GridKeys.UNIT_FILE);
        Optional<UnitFileImporter> unitFile =
                file(unitKey, folder).map(path -> UnitFileImporter.read(path, unitKey, filed.overlaid(written)));
        KeyTree.Keys merged = filed.overlaid(written);
        if (unitFile.isPresent()) {
            // The units keep their order and their places, and the case has the last word.
            KeyTree.Keys ramps = new KeyTree.Keys(merged.place())
                    .put(GridKeys.UNITS, unitFile.get().unitKeys());
            merged = merged.overlaid(ramps).overlaid(written);
        }
        return new CommittedUnits(
                        withAllBuses(merged, filed),
                        id -> network.map(file -> file.commitTerms(id)).orElse(FiledCommitTerms.NONE),
                        unitFile.map(UnitFileImporter::commitTerms).orElse(Map.of()))
                .settled(power.problems());
    }

    private static KeyTree.Keys networkKeys(MatpowerImporter file, CaseSection power, KeyTree.Keys written) {
        KeyTree.Keys keys = file.keys(power.flag(GridKeys.DC_LINES));
        for (Key<?> kind : List.of(GridKeys.WIND, GridKeys.SOLAR)) {
            keys.put(kind, farmsFromUnits(written.under(kind), keys.under(GridKeys.UNITS)));
        }
        if (!written.under(GridKeys.AREAS).entries().isEmpty()) {
            keys.put(GridKeys.AREAS, file.areas(written.under(GridKeys.AREAS)));
        }
        return keys;
    }

    /** MATPOWER lists farms among its generators. A farm with a generator's name takes its place, bus and capacity. */
    private static KeyTree.Keys farmsFromUnits(KeyTree.Keys named, KeyTree.Keys units) {
        KeyTree.Keys farms = new KeyTree.Keys(named.place());
        named.entries().forEach((id, written) -> {
            KeyTree.Keys farm = new KeyTree.Keys(written.place());
            if (!(written instanceof KeyTree.Removed) && units.entries().remove(id) instanceof KeyTree.Keys unit) {
                farm.put(ElementKeys.BUS, unit.get(ElementKeys.BUS));
                farm.put(GridKeys.CAPACITY_MW, unit.get(UnitKeys.MAX_MW));
            }
            farms.put(id, farm);
        });
        return farms;
    }

    /** Other lists replace the file's, but the case's buses add to them. */
    private static KeyTree.Keys withAllBuses(KeyTree.Keys merged, KeyTree.Keys grid) {
        if (grid.get(GridKeys.BUSES) instanceof KeyTree.Items ofFile
                && merged.get(GridKeys.BUSES) instanceof KeyTree.Items listed) {
            List<KeyTree> all = Stream.concat(ofFile.items().stream(), listed.items().stream())
                    .distinct()
                    .toList();
            merged.put(GridKeys.BUSES, new KeyTree.Items(all, listed.place()));
        }
        return merged;
    }
}
