package org.linepack.formats.loading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.linepack.formats.casefile.CaseKeys;
import org.linepack.formats.casefile.GridKeys;
import org.linepack.formats.casefile.PipelineKeys;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.text.TextFiles;
import org.linepack.formats.yaml.YamlParser;
import org.linepack.model.InputException;

/**
 * The keys of a case before any override, from its file or made up for a bare network file.
 *
 * @param folder what its paths are relative to
 * @param name its label, unless the keys give one
 */
public record CaseSource(KeyTree.Keys keys, Path folder, String name) {
    private static final String USUAL_FILE = "case.yaml";

    public static CaseSource at(Path path, ProblemLog problems) {
        if (!Files.exists(path)) {
            throw new InputException(path.toString(), "there is no such file or folder");
        }
        Path file = Files.isDirectory(path) ? caseFileIn(path) : path;
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        return switch (extension(file)) {
            case "m" -> new CaseSource(matlab(file, problems), folder, stem(file));
            case "net" -> new CaseSource(gasLib(file, nominationOf(file)), folder, stem(file));
            case "scn" -> new CaseSource(gasLib(networkOf(file), Optional.of(file)), folder, stem(file));
            case "csv", "tsv", "xlsx" ->
                throw new InputException(
                        file.toString(),
                        "a series file is not a case; name it under 'forecast' or 'actual' in a case.yaml");
            case "mat", "raw" ->
                throw new InputException(
                        file.toString(),
                        "this kind of grid file is not read; save it as a .m file with MATPOWER's savecase");
            default -> new CaseSource(yaml(file, problems), folder, label(file));
        };
    }

    private static Path caseFileIn(Path folder) {
        if (Files.exists(folder.resolve(USUAL_FILE))) {
            return folder.resolve(USUAL_FILE);
        }
        return filesIn(folder).stream()
                .filter(file -> stem(file).equalsIgnoreCase("case")
                        && Set.of("yaml", "yml").contains(extension(file)))
                .findFirst()
                .orElseThrow(() -> new InputException(folder.toString(), "this folder has no " + USUAL_FILE));
    }

    private static String label(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        return stem(file).equalsIgnoreCase("case") && folder != null && folder.getFileName() != null
                ? folder.getFileName().toString()
                : stem(file);
    }

    private static KeyTree.Keys yaml(Path file, ProblemLog problems) {
        KeyTree root = YamlParser.parse(
                TextFiles.read(file, InputLimits.CASE_BYTES, problems), line -> file + ":" + line, problems);
        if (root instanceof KeyTree.Keys keys) {
            return keys;
        }
        throw new InputException(
                root.place(), "not a case, which is a set of keys such as 'format: 1', 'power:' and 'gas:'");
    }

    private static KeyTree.Keys matlab(Path file, ProblemLog problems) {
        KeyTree.Keys root = new KeyTree.Keys(file.toString());
        KeyTree.Keys network = new KeyTree.Keys(root.place());
        String name = String.valueOf(file.getFileName());
        boolean isPipeline = Pattern.compile("(?m)^[ \\t]*+\\w++\\.junction\\s*+=")
                .matcher(TextFiles.read(file, InputLimits.FILE_BYTES, problems))
                .find();
        return isPipeline
                ? root.put(CaseKeys.GAS, network.put(PipelineKeys.FILE, name))
                : root.put(CaseKeys.POWER, network.put(GridKeys.FILE, name)).put(CaseKeys.INTERVALS, 1);
    }

    private static KeyTree.Keys gasLib(Path network, Optional<Path> nomination) {
        KeyTree.Keys gas =
                new KeyTree.Keys(network.toString()).put(PipelineKeys.FILE, String.valueOf(network.getFileName()));
        nomination.ifPresent(file -> gas.put(PipelineKeys.NOMINATION, String.valueOf(file.getFileName())));
        return new KeyTree.Keys(gas.place()).put(CaseKeys.GAS, gas);
    }

    /** The nomination that has the network's name and lies beside it. */
    static Optional<Path> nominationOf(Path network) {
        return Optional.of(network.resolveSibling(stem(network) + ".scn")).filter(Files::exists);
    }

    /** The network beside a nomination whose name is most like its own. GasLib adds dates to the one and versions to the other. */
    private static Path networkOf(Path nomination) {
        char[] name = (stem(nomination) + ".").toCharArray();
        return filesIn(nomination.resolveSibling(".")).stream()
                .filter(file -> extension(file).equals("net"))
                .max(Comparator.comparingInt(file ->
                        Arrays.mismatch(name, String.valueOf(file.getFileName()).toCharArray())))
                .map(Path::normalize)
                .orElseThrow(
                        () -> new InputException(nomination.toString(), "a nomination needs its .net file beside it"));
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(folder.toString(), "this folder cannot be read");
        }
    }

    static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
