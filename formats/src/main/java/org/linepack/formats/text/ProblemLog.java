package org.linepack.formats.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.linepack.model.InputException;
import org.linepack.model.Problem;

/** Collects what is wrong with a case, so that the user learns of it all at once. */
public final class ProblemLog {
    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    public void error(String place, String cause) {
        if (errors.size() < InputLimits.ERRORS) {
            errors.add(new Problem(place, cause));
            return;
        }
        errors.add(new Problem(place, "stopped reading after " + InputLimits.ERRORS + " errors"));
        throw new InputException(errors());
    }

    public void warn(String place, String cause) {
        warnings.add(new Problem(place, cause));
    }

    /** Does a piece of reading that may give up, and keeps its reasons so that the rest can go on. */
    public <T> Optional<T> attempt(java.util.function.Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            if (errors.size() > InputLimits.ERRORS) {
                throw e;
            }
            e.problems().forEach(problem -> error(problem.place(), problem.cause()));
            return Optional.empty();
        }
    }

    public void attempt(Runnable reading) {
        attempt(() -> {
            reading.run();
            return true;
        });
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public void stopIfErrors() {
        if (hasErrors()) {
            throw new InputException(errors());
        }
    }

    /** File by file, and line by line within each. */
    public List<Problem> errors() {
        Map<String, List<Problem>> byFile = new LinkedHashMap<>();
        errors.forEach(
                error -> byFile.computeIfAbsent(error.place().replaceFirst(":\\d+$", ""), file -> new ArrayList<>())
                        .add(error));
        Comparator<Problem> byLine = Comparator.comparing(
                Problem::place, Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
        return byFile.values().stream()
                .flatMap(ofFile -> ofFile.stream().sorted(byLine))
                .toList();
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
