package org.linepack.engine.savedplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.GasSettings;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Offtake;
import org.linepack.model.gas.Pipe;
import org.linepack.model.gas.Regulator;
import org.linepack.model.gas.Resistor;
import org.linepack.model.gas.Supplier;
import org.linepack.model.gas.Valve;
import org.linepack.model.power.Bus;
import org.linepack.model.power.CostCurve;
import org.linepack.model.power.Line;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;
import org.linepack.model.power.Unit;

/** The sums here are in users' saved plans. Never edit one. */
class CaseChecksumsTest {
    private static final FuelCurve FUEL = new FuelCurve(1, 2, 3);

    private static final PowerNetwork GRID = new PowerNetwork(
            List.of(new Bus("1", 0), new Bus("2", 5)),
            List.of(
                    new Line("L", 1, 2, 3, 4, new Line.Angles(5, 6, 7), true),
                    new Line("M", 0, 1, 3, Double.POSITIVE_INFINITY, Line.Angles.FREE, false)),
            List.of(
                    new Unit("G", 1, 2, 3, 4, new CostCurve.Polynomial(5, 6, 7), true, Optional.of(FUEL), 8),
                    new Unit(
                            "C",
                            1,
                            2,
                            3,
                            4,
                            new CostCurve.Piecewise(List.of(new CostCurve.Point(1, 2), new CostCurve.Point(3, 4))),
                            false,
                            Optional.empty(),
                            0)),
            List.of(new Renewable("W", Renewable.Kind.SOLAR, 1, 2)),
            100,
            1000);

    private static final GasNetwork PIPELINE = new GasNetwork(
            List.of(new Junction("a", 1, 2, 3)),
            List.of(new Pipe("p", 1, 2, 3, 4, 5)),
            List.of(new Compressor("c", 1, 2, 3, OptionalDouble.of(4), true)),
            List.of(new Regulator("r", 1, 2, OptionalDouble.of(3))),
            List.of(new Valve("v", 1, 2, true)),
            List.of(new Resistor("x", 1, 2, 3, 4, 5)),
            List.of(supplier(6), supplier(0), supplier(Double.POSITIVE_INFINITY)),
            List.of(new Demand("d", 1, 2)),
            List.of(new Offtake("G", 1, 2, FUEL, 3, 4)),
            new GasSettings(1, 2, 3, 4, 5));

    /** Networks that a later version has given more fields. */
    record LaterBus(String id, double loadMw, double newKv, boolean on) {}

    record LaterGrid(List<?> buses, double baseMva) {}

    @Test
    void networksWithEveryFieldSetKeepTheirSums() {
        assertThat(Stream.of(GRID, PIPELINE, PowerNetwork.EMPTY, GasNetwork.EMPTY)
                        .map(CaseChecksums::of))
                .containsExactly(79039956292L, 127538690429L, 3371050579L, 6696957303L);
    }

    @Test
    void aFieldThatIsNotListedChangesNoSum() {
        assertThat(CaseChecksums.of(new LaterGrid(List.of(new LaterBus("1", 5, 230, true)), 100)))
                .isEqualTo(CaseChecksums.of(new LaterGrid(List.of(new Bus("1", 5)), 100)));
    }

    @Test
    void everyNumberOfTheNetworksIsListed() {
        assertThat(Stream.concat(numbers("", PowerNetwork.class), numbers("", GasNetwork.class)))
                .as("list a new field in CaseChecksums, with the value that it has in a case that does not set it")
                .isSubsetOf(CaseChecksums.UNSET.keySet());
    }

    private static Stream<String> numbers(String field, Type type) {
        if (type instanceof ParameterizedType listOrOptional) {
            return numbers(field, listOrOptional.getActualTypeArguments()[0]);
        }
        Class<?> kind = (Class<?>) type;
        if (kind == String.class || kind.isEnum()) {
            return Stream.empty();
        }
        if (kind.isSealed()) {
            return Stream.of(kind.getPermittedSubclasses()).flatMap(each -> numbers(field, each));
        }
        return kind.isRecord()
                ? Stream.of(kind.getRecordComponents())
                        .flatMap(part -> numbers(field + "/" + part.getName(), part.getGenericType()))
                : Stream.of(field);
    }

    private static Supplier supplier(double maxChangeKgPerSPerHour) {
        return new Supplier("s", 1, 2, 3, 4, OptionalDouble.of(5), true, maxChangeKgPerSPerHour);
    }
}
