package org.linepack.dayahead;

import java.util.function.UnaryOperator;
import org.linepack.gas.Cell;
import org.linepack.model.Table;
import org.linepack.model.gas.GasState;

/**
 * A solved trajectory. Row 0 of each table is the first interval of its span.
 *
 * @param frictionBar by cell, the size of the lifted friction g
 * @param slackValue by cell, what one bar of friction beyond the flow's own would save, in $/h
 */
record Flows(Table nodeBar, Table cellKgPerS, Table frictionBar, Table slackValue, Table supplyKgPerS) {
    double meanBar(int row, Cell cell) {
        return (nodeBar.get(row, cell.from()) + nodeBar.get(row, cell.to())) / 2;
    }

    Flows rows(Span rows) {
        UnaryOperator<Table> part = table -> new Table(table.rows().subList(rows.first(), rows.end()));
        return new Flows(
                part.apply(nodeBar),
                part.apply(cellKgPerS),
                part.apply(frictionBar),
                part.apply(slackValue),
                part.apply(supplyKgPerS));
    }

    GasState state(int row) {
        return new GasState(nodeBar.row(row), cellKgPerS.row(row));
    }
}
