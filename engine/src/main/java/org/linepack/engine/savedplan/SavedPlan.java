package org.linepack.engine.savedplan;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.linepack.engine.support.FailureText;
import org.linepack.model.Case;
import org.linepack.model.InitialState;
import org.linepack.model.InputException;
import org.linepack.model.Problem;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.Schedule;

/**
 * A plan in {@code plan.json}, to the last bit, with what it was made for.
 *
 * @param hindsight whether the planner was given the actual series
 */
public record SavedPlan(Plan plan, boolean hindsight) {
    public static final String FILE_NAME = "plan.json";

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new Jdk8Module())
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    public void write(Path file, Case day) throws IOException {
        MAPPER.writeValue(file.toFile(), PlanJson.of(plan, hindsight, basisOf(day), day.initial()));
    }

    /**
     * Reads the plan in a result folder, and refuses one that does not fit the case.
     *
     * @param warnings told when the plan fits but was made with other values
     */
    public static SavedPlan read(Path folder, Case day, Consumer<Problem> warnings) {
        Path file = fileIn(folder);
        PlanJson stored = parse(file);
        SavedPlan saved = new SavedPlan(stored.toPlan(), stored.hindsight());
        PlanBasis wanted = saved.basisOf(day);
        stored.basis().misfit(wanted).ifPresent(cause -> {
            throw new InputException(file.toString(), "does not fit this case: " + cause);
        });
        if (!isWhole(saved.plan.schedule(), wanted)
                || !hasItsPrices(saved.plan, wanted)
                || !isWhole(saved.plan.gas(), wanted)) {
            throw damaged(file, "a table has the wrong size or a value that is not a number");
        }
        List<String> changes = stored.basis().changes(wanted);
        if (!changes.isEmpty()) {
            warnings.accept(new Problem(
                    file.toString(),
                    "was made with another " + String.join(" and ", changes)
                            + "; unless that is meant, give the same case and --set as then"));
        }
        return saved;
    }

    /**
     * How long units had run, what batteries and tanks held, and what was under way, before the day of a saved plan. A later day of a study
     * has these from the day before, and not from its case.
     */
    public static InitialState devicesBefore(Path folder) {
        return parse(fileIn(folder)).devicesBefore();
    }

    private static Path fileIn(Path folder) {
        Path file = Files.isRegularFile(folder) ? folder : folder.resolve(FILE_NAME);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    folder.toString(), "holds no plan.json; 'linepack plan CASE --out DIR' writes one");
        }
        return file;
    }

    private PlanBasis basisOf(Case day) {
        return PlanBasis.of(hindsight ? day.withHindsight() : day);
    }

    private static PlanJson parse(Path file) {
        try {
            JsonNode root = MAPPER.readTree(file.toFile());
            if (!root.path("format").isInt() || !root.has("plan")) {
                throw new InputException(file.toString(), "is not a plan saved by Linepack");
            }
            int format = root.path("format").intValue();
            if (format < PlanJson.WITHOUT_NOTES || format > PlanJson.LATEST_FORMAT) {
                throw new InputException(
                        file.toString(),
                        "has format " + format + ", but this version reads 1 to " + PlanJson.LATEST_FORMAT);
            }
            upgrade(root, format);
            return MAPPER.treeToValue(root, PlanJson.class);
        } catch (JacksonException e) {
            throw damaged(file, "it is cut short or was edited");
        } catch (IOException e) {
            throw new InputException(file.toString(), "cannot be read: " + FailureText.describe(e));
        }
    }

    /** Gives a file the keys that it may lack. Only format 2 always has notes. */
    private static void upgrade(JsonNode root, int format) {
        if (format != PlanJson.WITHOUT_DEVICES
                && root.path("plan").path("summary") instanceof ObjectNode summary
                && !summary.has("notes")) {
            summary.putArray("notes");
        }
        if (format <= PlanJson.WITHOUT_DEVICES && root instanceof ObjectNode file) {
            file.putNull("devices");
        }
        for (String key : List.of("before", "carried")) {
            if (root instanceof ObjectNode file && !file.has(key)) {
                file.putNull(key);
            }
        }
        if (root.path("plan").path("gas").path("initial") instanceof ObjectNode state && !state.has("shutInBar")) {
            state.putArray("shutInBar");
        }
    }

    private static InputException damaged(Path file, String cause) {
        return new InputException(file.toString(), "is damaged: " + cause + "; plan again");
    }

    private static boolean isWhole(Schedule schedule, PlanBasis basis) {
        return fits(schedule.initialMw(), basis.idsOf("units").size())
                && fits(schedule.unitMw(), basis, "units")
                && fits(schedule.renewableMw(), basis, "farms")
                && fits(schedule.shedMw(), basis, "buses")
                && fits(schedule.lineMw(), basis, "lines")
                && fits(schedule.batteryMw(), basis, "batteries")
                && fits(schedule.storedMwh(), basis, "batteries")
                && schedule.commitment()
                        .map(chosen -> fits(chosen.on(), basis, "units") && fits(chosen.startCostUsd(), basis, "units"))
                        .orElse(basis.idsOf("committed units").isEmpty())
                && isWhole(schedule.up(), basis)
                && isWhole(schedule.down(), basis);
    }

    /** A plan around a market's schedule has NaN for each price. */
    private static boolean hasItsPrices(Plan plan, PlanBasis basis) {
        Schedule schedule = plan.schedule();
        boolean priced = !plan.summary().method().equals(ClearedSchedule.METHOD);
        BiPredicate<Values, Integer> fits = (prices, size) -> priced ? fits(prices, size) : prices.size() == size;
        return schedule.priceUsdPerMwh().intervals() == basis.intervals()
                && schedule.priceUsdPerMwh().rows().stream()
                        .allMatch(row -> fits.test(row, basis.idsOf("buses").size()))
                && fits.test(schedule.up().priceUsdPerMwh(), basis.intervals())
                && fits.test(schedule.down().priceUsdPerMwh(), basis.intervals());
    }

    private static boolean isWhole(FrpAwards awards, PlanBasis basis) {
        return fits(awards.awardMw(), basis, "units")
                && fits(awards.batteryAwardMw(), basis, "batteries")
                && fits(awards.requiredMw(), basis.intervals())
                && fits(awards.shortfallMw(), basis.intervals());
    }

    private static boolean isWhole(GasPlan gas, PlanBasis basis) {
        return fits(gas.initial().nodeBar(), basis.nodes())
                && fits(gas.initial().cellKgPerS(), basis.cells())
                && (gas.initial().shutInBar().size() == 0
                        || fits(gas.initial().shutInBar(), basis.idsOf("pipes").size()))
                && fits(gas.junctionBar(), basis, "junctions")
                && fits(gas.supplyKgPerS(), basis, "suppliers")
                && fits(gas.fuelKgPerS(), basis, "gas-fired units")
                && fits(gas.priceUsdPerKg(), basis, "junctions")
                && fits(gas.linepackKg(), basis.intervals());
    }

    private static boolean fits(Table table, PlanBasis basis, String kind) {
        int columns = basis.idsOf(kind).size();
        return table.intervals() == basis.intervals() && table.rows().stream().allMatch(row -> fits(row, columns));
    }

    private static boolean fits(Values values, int size) {
        return values.size() == size && Double.isFinite(values.sum());
    }
}
