package org.linepack.engine.study;

import static org.linepack.model.series.WindErrors.CORRELATION_BETWEEN_FARMS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.series.Signal;
import org.linepack.model.series.WindErrors;

/**
 * The model of wind forecast errors for a case with no history: Gaussian, and of the first order.
 *
 * @param percentOfCapacity the standard deviation of a farm's error
 * @param hours the time over which an error's correlation with itself falls to 1/e
 */
public record Autoregression(double percentOfCapacity, double hours) {
    public static final Autoregression DEFAULT = new Autoregression(WindErrors.USUAL_PERCENT, WindErrors.USUAL_HOURS);

    /** e = φ·e + √(1 − φ²)·noise keeps a variance of 1; with φ = 0, the first interval's draw has it already. */
    static double next(double before, int interval, double hours, double noise) {
        double phi = interval == 0 ? 0 : WindErrors.persistence(hours);
        return phi * before + Math.sqrt(1 - phi * phi) * noise;
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    WindErrorModel on(Case day) {
        WindErrors errors = WindErrors.of(day, percentOfCapacity, hours);
        return new OnFarms(
                this, errors.farms(), errors.deviationMw(), day.horizon().intervals());
    }

    private record OnFarms(Autoregression shape, List<Signal> farms, Values deviationMw, int intervals)
            implements WindErrorModel {
        @Override
        public Table drawMw(Random random) {
            double[] error = new double[farms.size()];
            List<Values> rows = new ArrayList<>();
            for (int t = 0; t < intervals; t++) {
                double shared = Math.sqrt(CORRELATION_BETWEEN_FARMS) * random.nextGaussian();
                for (int f = 0; f < error.length; f++) {
                    double own = Math.sqrt(1 - CORRELATION_BETWEEN_FARMS) * random.nextGaussian();
                    error[f] = next(error[f], t, shape.hours, shared + own);
                }
                rows.add(Values.of(error.length, f -> error[f] * deviationMw.get(f)));
            }
            return new Table(rows);
        }

        @Override
        public String description() {
            return "autoregressive, with a standard deviation of " + plain(shape.percentOfCapacity)
                    + "% of capacity, a correlation time of " + plain(shape.hours) + " h and a correlation of "
                    + CORRELATION_BETWEEN_FARMS + " between farms";
        }
    }
}
