package org.linepack.engine.results;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.linepack.engine.results.IntervalTable.Cell;
import org.linepack.engine.results.IntervalTable.Row;
import org.linepack.engine.results.ResultTable.Column;
import org.linepack.engine.results.ResultTables.LineFlows;
import org.linepack.events.ContractResult;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.contract.Contract;
import org.linepack.model.gas.Compressor;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Supplier;
import org.linepack.model.power.Battery;
import org.linepack.model.power.Bus;
import org.linepack.model.power.Line;
import org.linepack.model.power.Unit;

/** The parts from which result tables are declared, and the tables that a plan and a replay both have. */
final class TableShapes {
    /** What a table has a line for in each interval: its column's name, and a case's ids. */
    record Elements(String column, Function<Case, List<String>> ids) {}

    static final Elements UNITS = elements("unit", day -> day.power().units(), Unit::id);

    static final Elements JUNCTIONS = elements("junction", day -> day.gas().junctions(), Junction::id);

    static final Elements BUSES = elements("bus", day -> day.power().buses(), Bus::id);
    static final Elements BATTERIES = elements("battery", day -> day.power().batteries(), Battery::id);

    static final Elements CONTRACTS = elements("contract", day -> day.gas().contracts(), Contract::id);

    private TableShapes() {}

    static ResultTable<CommitmentRow> commitment(String file) {
        return table(
                file,
                column("time", CommitmentRow::time),
                column("unit", CommitmentRow::unit),
                column("on", row -> row.on() ? 1 : 0),
                column("startCostUsd", CommitmentRow::startCostUsd));
    }

    /** From each interval's results by contract. */
    static IntervalTable<List<List<ContractResult>>> nominations(String file) {
        return byElement(
                file,
                CONTRACTS,
                cell("cycle", (all, t, c) -> all.get(t).get(c).getCycle()),
                cell("scheduledKgPerS", (all, t, c) -> all.get(t).get(c).getScheduledKgPerS()),
                cell("takenKgPerS", (all, t, c) -> all.get(t).get(c).getTakenKgPerS()),
                cell("overrunKg", (all, t, c) -> all.get(t).get(c).getOverrunKg()),
                cell("nominatedKgPerS", (all, t, c) -> all.get(t).get(c).getNominatedKgPerS()),
                cell("refusedKgPerS", (all, t, c) -> all.get(t).get(c).getRefusedKgPerS()));
    }

    static IntervalTable<LineFlows> lines(String file) {
        return byElement(
                file,
                elements("line", day -> day.power().lines(), Line::id),
                cell("mw", (flows, t, l) -> flows.mw().at(t, l)),
                cell("limitMw", (flows, t, l) -> flows.limitMw().at(t, l)));
    }

    static IntervalTable<ControlStates> suppliers(String file, Cell<ControlStates> limit) {
        return byElement(
                file,
                elements("supplier", day -> day.gas().suppliers(), Supplier::id),
                cell("kgPerS", ControlStates::supplyKgPerS),
                cell("bar", ControlStates::supplierBar),
                cell("setPointBar", ControlStates::setPointBar),
                cell("maxKgPerS", ControlStates::maxKgPerS),
                cell("limit", limit));
    }

    static IntervalTable<ControlStates> compressors(String file) {
        return byElement(
                file,
                elements("compressor", day -> day.gas().compressors(), Compressor::id),
                cell("kgPerS", ControlStates::compressorKgPerS),
                cell("inletBar", ControlStates::inletBar),
                cell("outletBar", ControlStates::outletBar),
                cell("ratio", (states, t, c) -> states.outletBar(t, c) / states.inletBar(t, c)),
                cell("limit", ControlStates::compressorLimit));
    }

    @SafeVarargs
    static <R> ResultTable<R> table(String file, Column<R>... columns) {
        return table(file, List.of(), List.of(columns));
    }

    /** The time, and then the given columns. */
    @SafeVarargs
    static <S> IntervalTable<S> byInterval(String file, Column<Row<S>>... columns) {
        return new IntervalTable<>(
                table(file, List.of(column("time", Row::time)), List.of(columns)), day -> List.of(""));
    }

    /** The time, the element's id, and then the given columns. */
    @SafeVarargs
    static <S> IntervalTable<S> byElement(String file, Elements elements, Column<Row<S>>... columns) {
        List<Column<Row<S>>> keys = List.of(column("time", Row::time), column(elements.column, Row::id));
        return new IntervalTable<>(table(file, keys, List.of(columns)), elements.ids);
    }

    static <R> ResultTable<R> table(String file, List<Column<R>> keys, List<Column<R>> others) {
        return new ResultTable<>(
                file, Stream.concat(keys.stream(), others.stream()).toList());
    }

    static IntervalTable<Table> byJunction(String file, String column) {
        return byElement(file, JUNCTIONS, cell(column, Table::get));
    }

    static <E> Elements elements(String column, Function<Case, List<E>> all, Function<E, String> id) {
        return new Elements(column, day -> all.apply(day).stream().map(id).toList());
    }

    static <R> Column<R> column(String name, Function<R, Object> cell) {
        return new Column<>(name, cell);
    }

    static <S> Column<Row<S>> cell(String name, Cell<S> cell) {
        return new Column<>(name, row -> cell.at(row.source(), row.interval(), row.element()));
    }
}
