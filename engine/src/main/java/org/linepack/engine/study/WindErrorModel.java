package org.linepack.engine.study;

import java.util.List;
import java.util.Random;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.series.Signal;

/** A source of one day's forecast errors, for some of a case's farms together. */
interface WindErrorModel {
    /** The farms that it draws errors for. */
    List<Signal> farms();

    /** Actual minus forecast, by interval and in the order of {@link #farms}. */
    Table drawMw(Random random);

    /** By farm, the root mean square of its errors. */
    Values deviationMw();

    /** Says what it is, to follow "Forecast errors are". */
    String description();
}
