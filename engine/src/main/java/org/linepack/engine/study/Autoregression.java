package org.linepack.engine.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.power.Renewable;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/**
 * The model of wind forecast errors for a case with no history: Gaussian, and of the first order.
 *
 * @param percentOfCapacity the standard deviation of a farm's error
 * @param hours the time over which an error's correlation with itself falls to 1/e
 */
public record Autoregression(double percentOfCapacity, double hours) {
    /** An assumption of the size that day-ahead forecasts have, not a fit to any data. */
    public static final Autoregression DEFAULT = new Autoregression(15, 6);

    static final double CORRELATION_BETWEEN_FARMS = 0.5;

    /** e = φ·e + √(1 − φ²)·noise keeps a variance of 1; with φ = 0, the first interval's draw has it already. */
    static double next(double before, int interval, double hours, double noise) {
        double phi = interval == 0 ? 0 : StrictMath.exp(-Horizon.INTERVAL_HOURS / hours);
        return phi * before + Math.sqrt(1 - phi * phi) * noise;
    }

    static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    WindErrorModel on(Case day) {
        List<Renewable> all = day.power().renewables();
        List<Signal> farms = IntStream.range(0, all.size())
                .filter(farm -> all.get(farm).kind() == Renewable.Kind.WIND)
                .mapToObj(farm -> new Signal(Quantity.RENEWABLE_MW, farm))
                .toList();
        Values deviationMw =
                Values.of(farms.size(), f -> all.get(farms.get(f).element()).capacityMw() * percentOfCapacity / 100);
        return new OnFarms(this, farms, deviationMw, day.horizon().intervals());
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
