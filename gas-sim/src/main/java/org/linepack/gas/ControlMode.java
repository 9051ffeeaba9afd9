package org.linepack.gas;

import java.util.List;

/**
 * One way for a supplier, a compressor or a regulator to work, such as holding its pressure or standing shut. A
 * control is always in one of its modes, and each mode is a few linear limits.
 */
public record ControlMode(List<Range> ranges) {
    /** least ≤ byInlet·inletBar + byOutlet·outletBar + byFlow·kgPerS ≤ most. It is on pressures or on flow, not both. */
    public record Range(double byInlet, double byOutlet, double byFlow, double least, double most) {
        public static Range flow(double leastKgPerS, double mostKgPerS) {
            return new Range(0, 0, 1, leastKgPerS, mostKgPerS);
        }

        public static Range outlet(double leastBar, double mostBar) {
            return new Range(0, 1, 0, leastBar, mostBar);
        }

        /** On how far the outlet is above a multiple of the inlet. */
        static Range overRatio(double ratio, double leastBar, double mostBar) {
            return new Range(-ratio, 1, 0, leastBar, mostBar);
        }
    }

    public ControlMode {
        ranges = List.copyOf(ranges);
    }

    public static ControlMode of(Range... ranges) {
        return new ControlMode(List.of(ranges));
    }

    /** How far a working point is outside this mode, with flows counted as pressures at some rate. */
    public double distanceBar(double inletBar, double outletBar, double kgPerS, double barPerKgPerS) {
        double distance = 0;
        for (Range range : ranges) {
            double value = range.byInlet * inletBar + range.byOutlet * outletBar + range.byFlow * kgPerS;
            double outside = Math.max(range.least - value, value - range.most);
            distance = Math.max(distance, range.byFlow == 0 ? outside : outside * barPerKgPerS);
        }
        return distance;
    }
}
