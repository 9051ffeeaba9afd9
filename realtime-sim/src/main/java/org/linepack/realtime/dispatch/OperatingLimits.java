package org.linepack.realtime.dispatch;

import java.util.List;
import java.util.stream.IntStream;
import org.linepack.model.Values;
import org.linepack.model.device.DeviceKind;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.power.MwRange;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.Quantity;

/** The limits of the units and of the lines under one set of conditions. They seldom change, so intervals share them. */
record OperatingLimits(
        List<MwRange> unitMw, Values rampMw, DcNetwork network, List<MwRange> flowMw, boolean limitsFlow) {
    /** All that they depend on. */
    static final List<Quantity> QUANTITIES = List.of(
            Quantity.UNIT_ON,
            Quantity.UNIT_MIN_MW,
            Quantity.UNIT_MAX_MW,
            Quantity.UNIT_RAMP_MW_PER_HOUR,
            Quantity.LINE_ON,
            Quantity.LINE_LIMIT_MW);

    static boolean areSame(Conditions one, Conditions other) {
        return QUANTITIES.stream().allMatch(quantity -> one.all(quantity).equals(other.all(quantity)));
    }

    static OperatingLimits of(DeviceKind units, DcNetwork network, Conditions now) {
        List<MwRange> flowMw = IntStream.range(0, now.all(Quantity.LINE_ON).size())
                .mapToObj(line -> network.flowRange(line, now))
                .toList();
        return new OperatingLimits(
                IntStream.range(0, units.size()).mapToObj(units.ranges(now)).toList(),
                Values.of(units.size(), now::unitRampMw),
                network,
                flowMw,
                !flowMw.stream().allMatch(MwRange.ANY::equals));
    }

    /** How far a flow is above its greatest (positive) or below its least (negative); zero within the tolerance. */
    double excessMw(int line, double mw) {
        double excessMw = flowMw.get(line).excessMw(mw);
        return Math.abs(excessMw) > Tolerance.PLAN_MW ? excessMw : 0;
    }
}
