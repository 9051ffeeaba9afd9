package org.linepack.formats.matpower;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.linepack.formats.casefile.CommitKeys;
import org.linepack.formats.casefile.FiledCommitTerms;
import org.linepack.formats.casefile.UnitKeys;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.matlab.MatlabFile.Row;
import org.linepack.formats.text.Messages;
import org.linepack.model.InputException;
import org.linepack.model.power.CostCurve;

/** Reads a row of MATPOWER's {@code gencost}. Columns have the names of its manual. */
final class GenCost {
    private static final int MODEL = 1, STARTUP = 2, SHUTDOWN = 3, NCOST = 4, COST = 5;
    private static final int PW_LINEAR = 1, POLYNOMIAL = 2;

    private GenCost() {}

    static FiledCommitTerms commitTerms(Row row) {
        KeyTree.Keys terms = new KeyTree.Keys(row.place());
        if (row.number(STARTUP) != 0) {
            terms.put(CommitKeys.START_COST, new KeyTree.Num(row.number(STARTUP), row.place()));
        }
        return new FiledCommitTerms(terms, row.number(SHUTDOWN) != 0);
    }

    static KeyTree curve(Row row) {
        double model = row.cells().size() < NCOST ? 0 : row.number(MODEL);
        if (model != PW_LINEAR && model != POLYNOMIAL) {
            throw new InputException(
                    row.place(), "a row of gencost is a model (1 or 2), two costs, a count and then the terms");
        }
        double terms = Long.parseLong(row.id(NCOST)) * (model == PW_LINEAR ? 2.0 : 1.0);
        if (terms < 0 || NCOST + terms > row.cells().size()) {
            throw new InputException(
                    row.place(),
                    "this row of gencost has " + (row.cells().size() - NCOST) + " terms, not "
                            + Messages.number(terms));
        }
        double[] numbers = IntStream.range(0, (int) terms)
                .mapToDouble(i -> row.number(COST + i))
                .toArray();
        return model == PW_LINEAR ? piecewise(numbers, row.place()) : polynomial(numbers, row.place());
    }

    private static KeyTree piecewise(double[] numbers, String place) {
        List<CostCurve.Point> points = IntStream.range(0, numbers.length / 2)
                .mapToObj(i -> new CostCurve.Point(numbers[2 * i], numbers[2 * i + 1]))
                .distinct()
                .toList();
        if (points.size() == 1) {
            return new KeyTree.Keys(place).put(UnitKeys.CONSTANT, points.get(0).usdPerHour());
        }
        Optional<String> fault = UnitKeys.fault(points);
        if (fault.isPresent()) {
            return new KeyTree.Unusable("the points " + fault.get(), place);
        }
        return new KeyTree.Keys(place)
                .put(
                        UnitKeys.POINTS,
                        new KeyTree.Items(
                                points.stream()
                                        .<KeyTree>map(point -> new KeyTree.Keys(place)
                                                .put(UnitKeys.POINT_MW, point.mw())
                                                .put(UnitKeys.POINT_COST, point.usdPerHour()))
                                        .toList(),
                                place));
    }

    /** The highest order comes first. */
    private static KeyTree polynomial(double[] numbers, String place) {
        List<Key<Number>> names = List.of(UnitKeys.CONSTANT, UnitKeys.LINEAR, UnitKeys.QUADRATIC);
        KeyTree.Keys cost = new KeyTree.Keys(place);
        for (int order = 0; order < numbers.length; order++) {
            double term = numbers[numbers.length - 1 - order];
            if (order < names.size() && (order < 2 || term >= 0)) {
                cost.put(names.get(order), term);
            } else if (term != 0) {
                return new KeyTree.Unusable(
                        "a polynomial must be convex and at most quadratic; give the unit a cost in the case", place);
            }
        }
        return cost;
    }
}
