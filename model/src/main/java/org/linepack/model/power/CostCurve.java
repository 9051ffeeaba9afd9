package org.linepack.model.power;

import java.util.List;

/** A unit's convex cost while it is on. */
public sealed interface CostCurve {
    CostCurve FREE = new Polynomial(0, 0, 0);

    double usdPerHour(double mw);

    /** The slope of the cost just above {@code mw}. */
    double marginalUsdPerMwh(double mw);

    /** constant + linear·mw + quadratic·mw², in $/h. */
    record Polynomial(double constant, double linear, double quadratic) implements CostCurve {
        @Override
        public double usdPerHour(double mw) {
            return constant + (linear + quadratic * mw) * mw;
        }

        @Override
        public double marginalUsdPerMwh(double mw) {
            return linear + 2 * quadratic * mw;
        }
    }

    /** A corner of a piecewise-linear cost. */
    record Point(double mw, double usdPerHour) {}

    /** Straight lines through two or more points of rising output; the first and the last line go on without end. */
    record Piecewise(List<Point> points) implements CostCurve {
        public Piecewise {
            points = List.copyOf(points);
        }

        @Override
        public double usdPerHour(double mw) {
            Point corner = points.get(segmentOf(mw));
            return corner.usdPerHour() + marginalUsdPerMwh(mw) * (mw - corner.mw());
        }

        @Override
        public double marginalUsdPerMwh(double mw) {
            int segment = segmentOf(mw);
            Point left = points.get(segment);
            Point right = points.get(segment + 1);
            return (right.usdPerHour() - left.usdPerHour()) / (right.mw() - left.mw());
        }

        private int segmentOf(double mw) {
            int segment = 0;
            while (segment < points.size() - 2 && mw >= points.get(segment + 1).mw()) {
                segment++;
            }
            return segment;
        }
    }
}
