package org.linepack.schemas;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.linepack.model.Table;
import org.linepack.model.Values;

/** Converts between the model's numbers and an event's lists. What never leaves the process is never copied. */
public final class Doubles {
    private Doubles() {}

    public static List<Double> list(Values values) {
        return new View(values);
    }

    static List<List<Double>> lists(Table table) {
        return table.rows().stream().map(Doubles::list).toList();
    }

    public static Values values(List<Double> list) {
        return list instanceof View view ? view.values : Values.of(list.size(), list::get);
    }

    public static Table table(List<List<Double>> rows) {
        return new Table(rows.stream().map(Doubles::values).toList());
    }

    private static final class View extends AbstractList<Double> implements RandomAccess {
        private final Values values;

        View(Values values) {
            this.values = values;
        }

        @Override
        public Double get(int index) {
            return values.get(index);
        }

        @Override
        public int size() {
            return values.size();
        }
    }
}
