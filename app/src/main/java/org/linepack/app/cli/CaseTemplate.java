package org.linepack.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.linepack.api.Linepack;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.Problem;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Supplier;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Unit;

/** The first {@code case.yaml} around a user's network files. What only the user knows is left as comments, with real ids. */
final class CaseTemplate {
    /** Ends every new case that has a pipeline. */
    static final String GAS_CONTROL = """

            replay:
              ## Suppliers and compressors leave their planned pressures to avoid a cut. With "pressure" they hold them.
              gasControl: responsive
            """;

    private final Path folder;
    private final Consumer<Problem> warnings;

    CaseTemplate(Path folder, Consumer<Problem> warnings) {
        this.folder = folder;
        this.warnings = warnings;
    }

    String yaml(@Nullable Path gridFile, @Nullable Path pipelineFile, @Nullable Path nomination) {
        PowerNetwork power = gridFile == null
                ? PowerNetwork.EMPTY
                : read(gridFile, List.of()).power();
        if (gridFile != null && power.isEmpty()) {
            throw new InputException(gridFile.toString(), "this is a pipeline, not a grid; name it with --pipeline");
        }
        Optional<Path> flows = Optional.ofNullable(nomination)
                .or(() -> Optional.ofNullable(pipelineFile).flatMap(CaseTemplate::nominationBeside));
        GasNetwork gas = pipelineFile == null
                ? GasNetwork.EMPTY
                : read(
                                pipelineFile,
                                flows
                                        .map(file -> "gas.nomination="
                                                + quote(file.toAbsolutePath().toString()))
                                        .stream()
                                        .toList())
                        .gas();
        if (pipelineFile != null && gas.isEmpty()) {
            throw new InputException(pipelineFile.toString(), "this is a grid, not a pipeline; name it with --grid");
        }
        return """
                # A line that begins with "##" explains. Remove the "# " from the others to use them.
                format: 1
                start: 2024-01-01T00:00
                timeZone: UTC

                ## Without series, every value is constant. A series file has a time column and one column for each series.
                # forecast: forecast.csv
                # actual: actual.csv
                """
                + (gridFile == null ? "" : grid(gridFile, power, gas))
                + (pipelineFile == null ? "" : pipeline(pipelineFile, flows, gas) + GAS_CONTROL);
    }

    private Case read(Path file, List<String> overrides) {
        if (!file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(m|net)") && Files.exists(file)) {
            throw new InputException(
                    file.toString(), "a network file is a MATPOWER or matgas .m file, or a GasLib .net file");
        }
        return Linepack.read(file, overrides, warnings);
    }

    private static Optional<Path> nominationBeside(Path network) {
        String name = String.valueOf(network.getFileName());
        return Optional.of(network.resolveSibling(name.replaceFirst("(?i)\\.net$", "") + ".scn"))
                .filter(Files::exists);
    }

    private String grid(Path file, PowerNetwork power, GasNetwork gas) {
        StringBuilder text = new StringBuilder("\npower:\n  file: " + path(file) + "\n");
        Optional<Unit> largest = power.units().stream().filter(Unit::on).max(Comparator.comparingDouble(Unit::maxMw));
        if (largest.isPresent() && !gas.isEmpty()) {
            int junction = gas.demands().isEmpty()
                    ? gas.junctions().size() - 1
                    : gas.demands().get(0).junction();
            text.append("""
                      ## The coupling: for each gas-fired unit, the junction that fuels it and the gas that it burns.
                      # units:
                      #   %s: {junction: %s, fuelKgPerMwh: 160}
                    """.formatted(
                            quote(largest.get().id()),
                            quote(gas.junctions().get(junction).id())));
        }
        return text.append("""
                  ## A farm reads the column that has its id. The column "load" is the system's total.
                  # wind:
                  #   W1: {bus: %s, capacityMw: 100}

                # frp:
                #   percentOfPeakPerHour: 10
                """.formatted(quote(power.buses().get(0).id()))).toString();
    }

    private String pipeline(Path file, Optional<Path> nomination, GasNetwork gas) {
        StringBuilder text = new StringBuilder("\ngas:\n  file: " + path(file) + "\n");
        nomination.ifPresent(
                flows -> text.append("  nomination: ").append(path(flows)).append('\n'));
        gas.suppliers().stream()
                .max(Comparator.comparingDouble(Supplier::maxKgPerS))
                .ifPresent(supplier -> text.append("""
                  ## A supplier with a nominated flow injects just that. Give one a pressure, and it follows the demand.
                  # suppliers:
                  #   %s: {pressureBar: %s, price: 0.2}
                """.formatted(
                        quote(supplier.id()),
                        Math.floor(supplier.pressureBar()
                                .orElse(gas.junctions().get(supplier.junction()).maxBar())))));
        gas.compressors().stream()
                .findFirst()
                .ifPresent(compressor -> text.append("""
                  ## The planner chooses each compressor's ratio. The command "gas" needs it fixed.
                  # compressors:
                  #   %s: {ratio: 1}
                """.formatted(quote(compressor.id()))));
        return text.toString();
    }

    /** From the case's folder, unless the two share no folder but the root. */
    private String path(Path file) {
        Path from = real(folder.toAbsolutePath().normalize());
        Path to = real(file.toAbsolutePath());
        boolean near = Objects.equals(from.getRoot(), to.getRoot())
                && from.getNameCount() > 0
                && from.getName(0).equals(to.getName(0));
        return quote((near ? from.relativize(to) : to).toString().replace('\\', '/'));
    }

    /** Without links, as far as the path exists, since ".." climbs out of a link's target. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.getParent() == null ? path : real(path.getParent()).resolve(String.valueOf(path.getFileName()));
        }
    }

    private static String quote(String text) {
        return text.matches("(?!(?i:null)$)[\\w./][\\w./-]*")
                ? text
                : "'" + text.replace("'", "''").replace('\n', ' ') + "'";
    }
}
