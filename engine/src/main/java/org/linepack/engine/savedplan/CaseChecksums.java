package org.linepack.engine.savedplan;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.nio.ByteBuffer;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.linepack.model.Case;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Signals;

/** The sums by which a saved plan knows the values that it was made with. Every version finds the same for a case. */
final class CaseChecksums {
    /**
     * The numbers of the networks that count, by place. Each counts unless it is 0, or else one of the values after its
     * name. A new field does not count until it is listed, with the value that it has in a case that does not set it.
     */
    static final Map<String, List<Double>> UNSET = parse("""
            / baseMva shedCostUsdPerMwh empty
            /buses/ loadMw
            /lines/ from to reactance limitMw on angles/shiftDegrees angles/minDegrees angles/maxDegrees
            /units/ bus minMw maxMw rampMwPerHour on restartMinutes gasFired
            /units/cost/ constant linear quadratic points/mw points/usdPerHour
            /units/fuel/ noLoadKgPerH kgPerMwh quadraticKgPerMw2h
            /units/commit/ startCosts/afterHoursOff startCosts/usd startFuelKg minUpHours minDownHours startMinutes
            /units/backupFuel/ tankMwh extraCostUsdPerMwh switchMinutes switchMw maxMw
            /renewables/ bus capacityMw
            /batteries/ bus maxMw capacityMwh roundTripPercent initialMwh minMwh costUsdPerMwh
            /areas/ buses
            /junctions/ minBar maxBar heightM
            /pipes/ from to lengthKm diameterM friction on=1
            /compressors/ from to maxRatio ratio on
            /regulators/ from to pressureBar
            /valves/ from to open
            /resistors/ from to dragFactor diameterM lossBar
            /suppliers/ junction minKgPerS maxKgPerS priceUsdPerKg pressureBar on maxChangeKgPerSPerHour=Infinity=0
            /demands/ junction kgPerS
            /offtakes/ junction capacityMw priority minInletBar fuel/noLoadKgPerH fuel/kgPerMwh fuel/quadraticKgPerMw2h
            /contracts/ maxKgPerDay hourlyPercent firm overrunUsdPerKg calendar/zone calendar/dayStart calendar/cycles/deadline calendar/cycles/flowsFrom
            /settings/ soundSpeedMPerS segmentKm substeps marginBar contractUsdPerKg
            """);

    private static final ObjectMapper MAPPER = new ObjectMapper()
            .registerModule(new Jdk8Module())
            .registerModule(new SimpleModule()
                    .addSerializer(ZoneId.class, new StdDelegatingSerializer(new ZoneNumber()))
                    .addSerializer(LocalTime.class, new StdDelegatingSerializer(new SecondOfDay())));

    private static final class SecondOfDay extends StdConverter<LocalTime, Integer> {
        @Override
        public Integer convert(LocalTime time) {
            return time.toSecondOfDay();
        }
    }

    private CaseChecksums() {}

    /** The sum of a {@code PowerNetwork} or a {@code GasNetwork}. */
    static long of(Object network) {
        return sum("", "", MAPPER.valueToTree(network));
    }

    static long ofForecast(Case day) {
        CRC32 sum = new CRC32();
        var signals = Signals.of(day.power(), day.gas()).all().stream()
                .filter(day.forecast().series()::containsKey)
                .toList();
        for (Conditions conditions : day.forecast().over(day.horizon())) {
            signals.forEach(signal -> add(sum, conditions.get(signal)));
        }
        return sum.getValue();
    }

    /** Each number counts with its place, such as {@code /units/2/maxMw}; its field is that without the indices. */
    private static long sum(String place, String field, JsonNode node) {
        if (node.isValueNode()) {
            double value = node.asDouble();
            if (!UNSET.containsKey(field) || UNSET.get(field).stream().anyMatch(unset -> unset == value)) {
                return 0;
            }
            CRC32 sum = new CRC32();
            sum.update(place.getBytes(UTF_8));
            add(sum, value);
            return sum.getValue();
        }
        return node.isArray()
                ? IntStream.range(0, node.size())
                        .mapToLong(i -> sum(place + "/" + i, field, node.get(i)))
                        .sum()
                : node.properties().stream()
                        .mapToLong(key -> sum(place + "/" + key.getKey(), field + "/" + key.getKey(), key.getValue()))
                        .sum();
    }

    private static void add(CRC32 sum, double value) {
        sum.update(ByteBuffer.allocate(Double.BYTES).putDouble(0, value));
    }

    private static Map<String, List<Double>> parse(String lines) {
        Map<String, List<Double>> unset = new HashMap<>();
        lines.lines().map(line -> line.split(" ", -1)).forEach(words -> {
            for (int w = 1; w < words.length; w++) {
                String[] field = words[w].split("=", -1);
                unset.put(
                        words[0] + field[0],
                        field.length == 1
                                ? List.of(0.0)
                                : Stream.of(field).skip(1).map(Double::valueOf).toList());
            }
        });
        return Map.copyOf(unset);
    }

    private static final class ZoneNumber extends StdConverter<ZoneId, Integer> {
        @Override
        public Integer convert(ZoneId zone) {
            return zone.getId().hashCode();
        }
    }
}
