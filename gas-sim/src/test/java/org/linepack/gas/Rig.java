package org.linepack.gas;

import static org.assertj.core.api.Assertions.assertThat;

import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.gas.Junction;
import org.linepack.model.testing.TestCase;

/** A case on a stepper, under the case's own set points. */
final class Rig {
    static final double SOUND_M_PER_S = 350;

    final Case day;
    final GasGrid grid;
    final GasStepper stepper;

    Rig(TestCase draft) {
        this(draft.build());
    }

    Rig(Case day) {
        this.day = day;
        grid = GasGrid.of(day.gas());
        stepper = new GasStepper(grid);
    }

    /** Weymouth's W in p_from² − p_to² = W·f|f|, for bar and kg/s, straight from the textbook. */
    static double weymouth(double lengthKm, double diameterM) {
        double areaM2 = Math.PI * diameterM * diameterM / 4;
        return TestCase.FRICTION
                * lengthKm
                * 1000
                * SOUND_M_PER_S
                * SOUND_M_PER_S
                / (diameterM * areaM2 * areaM2)
                / 1e10;
    }

    static Stepped stepped(StepResult result) {
        assertThat(result).isInstanceOf(Stepped.class);
        return (Stepped) result;
    }

    GasInputs inputs(int interval, SetPoints setPoints, double... fuelKgPerS) {
        return new GasInputs(day.actualAt(interval - 1), day.actualAt(interval), setPoints, Values.of(fuelKgPerS));
    }

    Stepped steady(double... fuelKgPerS) {
        return stepped(stepper.steady(inputs(0, SetPoints.NONE, fuelKgPerS)));
    }

    Stepped step(GasState from, int interval, double... fuelKgPerS) {
        return stepped(stepper.step(from, inputs(interval, SetPoints.NONE, fuelKgPerS)));
    }

    int junction(String id) {
        return day.gas().junctions().stream().map(Junction::id).toList().indexOf(id);
    }

    double bar(Stepped result, String junction) {
        return result.state().nodeBar().get(junction(junction));
    }
}
