package org.linepack.model.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.linepack.formats.casefile.CaseKeys;
import org.linepack.formats.casefile.DeviceChecks;
import org.linepack.formats.casefile.PlausibilityWarnings;
import org.linepack.formats.casefile.SeriesBinder;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.loading.CaseSource;
import org.linepack.formats.loading.DerivedDefaults;
import org.linepack.formats.loading.NetworkFiles;
import org.linepack.formats.loading.Overrides;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.Problem;
import org.linepack.model.series.ForecastErrors;

/** Reads a case: a folder with a {@code case.yaml}, such a file, or a bare MATPOWER, GasLib or matgas file. */
public final class CaseReader {
    private CaseReader() {}

    /**
     * Reads a case and its series.
     *
     * @param overrides pairs such as {@code gas.diameterScale=1.2}; of two for one key, the later wins
     * @throws InputException with every error found
     */
    public static LoadedCase read(Path path, List<String> overrides) {
        return readDays(path, overrides, 1);
    }

    /** Reads a case whose series must also cover the days that follow it, {@code days} in all. */
    public static LoadedCase readDays(Path path, List<String> overrides, int days) {
        CaseCheck check = check(path, overrides, days);
        return new LoadedCase(check.value().orElseThrow(() -> new InputException(check.errors())), check.warnings());
    }

    /** Reads a case as far as it can be read, and returns the errors instead of throwing them. */
    public static CaseCheck check(Path path, List<String> overrides) {
        return check(path, overrides, 1);
    }

    private static CaseCheck check(Path path, List<String> overrides, int days) {
        ProblemLog problems = new ProblemLog();
        List<String> notes = new ArrayList<>();
        try {
            Case day = load(CaseSource.at(path, problems), overrides, days, notes, problems);
            return new CaseCheck(Optional.of(day), List.of(), problems.warnings(), notes);
        } catch (InputException e) {
            List<Problem> errors = Stream.concat(problems.errors().stream(), e.problems().stream())
                    .distinct()
                    .toList();
            return new CaseCheck(Optional.empty(), errors, problems.warnings(), notes);
        }
    }

    private static Case load(
            CaseSource source, List<String> overrides, int days, List<String> notes, ProblemLog problems) {
        KeyTree.Keys written = Overrides.apply(source.keys(), overrides, problems);
        CaseSection root = CaseKeys.checked(NetworkFiles.beneath(written, source.folder(), problems), problems);
        Case bare = CaseKeys.withoutSeries(root, source.name(), DerivedDefaults.filedContractPrice(source, written));
        DeviceChecks.check(root, bare.power());
        Case day = new SeriesBinder(root, bare, days, source.folder(), notes).read();
        PlausibilityWarnings.warn(root, day);
        if (!problems.hasErrors()) {
            DerivedDefaults.warn(root, day);
            // A history too short for frp.percentile is a fault of the input, which need not wait for the planner.
            problems.attempt(() -> ForecastErrors.withSizedRequirement(day));
        }
        problems.stopIfErrors();
        return day;
    }
}
