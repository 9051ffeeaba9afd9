package org.linepack.gas;

import org.linepack.model.Values;
import org.linepack.model.series.Conditions;

/**
 * All that acts on the pipeline in one interval.
 *
 * @param before the previous interval's conditions, from which substeps interpolate; one step an interval ignores them
 * @param now this interval's conditions; its limits and switches hold throughout
 * @param fuelKgPerS what each offtake asks for, which holds throughout
 */
public record GasInputs(Conditions before, Conditions now, SetPoints setPoints, Values fuelKgPerS) {

    GasInputs with(SetPoints other) {
        return new GasInputs(before, now, other, fuelKgPerS);
    }
}
