package org.linepack.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.linepack.events.CasePart;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.AdmmIteration;
import org.linepack.model.plan.FrpAwards;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.plan.Schedule;
import org.linepack.model.testing.TestCase;

class RunSetupTest {
    private static final Case DAY = TestCase.intervals(3)
            .load("1", 100)
            .unit("G", "1", 150, 20)
            .wind("W", "1", 50)
            .forecast("W", 10, 20, 30)
            .actual("W", 11.125, 22.125, 33.125)
            .build();

    @Test
    void aPlanSurvivesAnyOrderAndRepeats() throws MalformedEventException {
        Plan plan = randomPlan(new Random(1));
        List<SpecificRecord> events = new ArrayList<>(RunSetup.events("r", DAY, plan, Optional.empty()));
        events.addAll(List.copyOf(events));
        Collections.shuffle(events, new Random(2));

        RunSetup setup = new RunSetup();
        int completions = 0;
        for (SpecificRecord event : events) {
            completions += setup.accept(EventCodec.decode(EventCodec.encode(event))) ? 1 : 0;
        }

        assertThat(completions).isEqualTo(1);
        assertThat(setup.plan()).isEqualTo(plan);
        assertThat(setup.day().forecast().over(DAY.horizon()))
                .isEqualTo(DAY.forecast().over(DAY.horizon()));
    }

    @Test
    void theActualSeriesDoNotTravelWithTheCase() {
        List<CasePart> parts = CaseParts.of("r", DAY);

        assertThat(parts.toString()).doesNotContain(".125");
        assertThat(CaseParts.day(parts).actualAt(2).availableMw(0)).isEqualTo(30);
    }

    @Test
    void aLargeCaseTravelsInPartsThatABrokerTakes() throws MalformedEventException {
        TestCase large = TestCase.intervals(1).load("1", 100).unit("G", "1", 150, 20);
        IntStream.range(0, 4000).forEach(b -> large.load("風🌬".repeat(30) + b, b));
        Case day = large.build();

        List<CasePart> parts = new ArrayList<>();
        for (CasePart part : CaseParts.of("r", day)) {
            assertThat(EventCodec.encode(part).length).isLessThan(1_000_000);
            parts.add((CasePart) EventCodec.decode(EventCodec.encode(part)));
        }

        assertThat(parts).hasSizeGreaterThan(2);
        assertThat(CaseParts.day(parts).power()).isEqualTo(day.power());
    }

    private static Plan randomPlan(Random random) {
        Supplier<Table> table = () -> Table.of(3, 2, (t, e) -> random.nextDouble());
        Supplier<Values> row = () -> Values.of(3, t -> random.nextDouble());
        return new Plan(
                new Schedule(
                        row.get(),
                        table.get(),
                        table.get(),
                        table.get(),
                        table.get(),
                        table.get(),
                        new FrpAwards(table.get(), row.get(), row.get(), row.get()),
                        new FrpAwards(table.get(), row.get(), row.get(), row.get())),
                new GasPlan(
                        new GasState(row.get(), row.get()),
                        table.get(),
                        table.get(),
                        table.get(),
                        table.get(),
                        row.get()),
                new PlanSummary(
                        "admm",
                        true,
                        false,
                        7,
                        1.5,
                        new PlanSummary.Energy(2, 3, 4, 5),
                        Optional.of(new PlanSummary.Pipeline(6, 7, 8, 9, OptionalDouble.of(10))),
                        OptionalDouble.of(11),
                        List.of("a fault"),
                        12),
                List.of(new AdmmIteration(1, 2, 3, 4, 5, 6, row.get(), row.get())));
    }
}
