package org.linepack.engine.results;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.events.Order;
import org.linepack.formats.series.Timestamp;
import org.linepack.formats.table.CellNumbers;
import org.linepack.formats.table.Sheet;
import org.linepack.formats.table.SheetFiles;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InputException;
import org.linepack.model.Problem;
import org.linepack.schemas.Action;
import org.linepack.schemas.Orders;

/** Reads the operators' orders back from an {@code actions.csv}. The replay works out its other rows again by itself. */
public final class ActionsFile {
    private static final List<String> REQUIRED = List.of("time", "action", "element", "until", "user");

    private final Horizon horizon;
    private final Orders possible;
    private final Sheet sheet;
    private final List<String> headings;
    private final List<Sheet.Row> rows;
    private final CellNumbers numbers;

    private ActionsFile(Case day, Sheet sheet, int header) {
        horizon = day.horizon();
        possible = new Orders(day);
        this.sheet = sheet;
        headings = folded(sheet.rows().get(header));
        rows = sheet.rows().subList(header + 1, sheet.rows().size());
        numbers = new CellNumbers(
                sheet,
                rows,
                Stream.of("mw", "costusd")
                        .map(headings::indexOf)
                        .filter(column -> column >= 0)
                        .toList(),
                NumberText.Mark.NONE,
                "save the file with decimal points and no grouped thousands");
    }

    /** The rows that name a user. A file with none is refused, since it would change nothing. */
    public static List<Order> read(Path file, Case day, Consumer<Problem> warnings) {
        for (Sheet sheet : SheetFiles.read(file)) {
            Optional<Integer> header = IntStream.range(0, sheet.rows().size())
                    .filter(row -> folded(sheet.rows().get(row)).containsAll(REQUIRED))
                    .boxed()
                    .findFirst();
            if (header.isPresent()) {
                return new ActionsFile(day, sheet, header.get()).orders(warnings);
            }
        }
        throw new InputException(
                file.toString(), "it needs the columns " + String.join(", ", REQUIRED) + ", as actions.csv has them");
    }

    private List<Order> orders(Consumer<Problem> warnings) {
        ProblemLog problems = new ProblemLog();
        List<Order> orders = new ArrayList<>();
        rows.stream()
                .filter(row -> !text(row, "user").isEmpty())
                .forEach(row -> problems.attempt(() -> order(row)).ifPresent(orders::add));
        problems.stopIfErrors();
        if (orders.isEmpty()) {
            throw new InputException(sheet.file(), "no row names a user, so it holds no operator's order");
        }
        List<Sheet.Row> unsigned = rows.stream()
                .filter(row ->
                        text(row, "user").isEmpty() && !text(row, "until").isEmpty())
                .toList();
        if (!unsigned.isEmpty()) {
            warnings.accept(new Problem(
                    sheet.place(unsigned.get(0)),
                    "an order that names no user is not given; the file has " + unsigned.size()
                            + ". Under replay.onWarning: act, the replay finds its own again"));
        }
        return orders;
    }

    private Order order(Sheet.Row row) {
        String action = Messages.fold(text(row, "action"));
        boolean lifts = action.startsWith(Action.LIFT);
        int from = interval(row, "time");
        Order order = new Order(
                lifts ? action.substring(Action.LIFT.length()) : action,
                text(row, "element"),
                from,
                lifts ? from : interval(row, "until"),
                number(row, "mw"),
                number(row, "costusd"),
                text(row, "because"),
                text(row, "user"));
        possible.faultOfOperator(order).ifPresent(fault -> {
            throw new InputException(sheet.place(row), fault);
        });
        if (!lifts && order.getUntil() == from) {
            throw new InputException(sheet.place(row), "until must be later than time");
        }
        return order;
    }

    private int interval(Sheet.Row row, String heading) {
        Instant instant = Timestamp.instant(heading, text(row, heading), horizon.zone(), sheet.place(row));
        int interval = horizon.intervalFrom(instant);
        if (!horizon.instant(interval).equals(instant)) {
            throw new InputException(
                    sheet.place(row),
                    heading + ": " + Messages.quote(text(row, heading)) + " is not on the run's five-minute grid");
        }
        return interval;
    }

    private double number(Sheet.Row row, String heading) {
        double number = text(row, heading).isEmpty() ? 0 : numbers.read(row, headings.indexOf(heading));
        if (!Double.isFinite(number)) {
            throw new InputException(sheet.place(row), Messages.quote(text(row, heading)) + " is not a number");
        }
        return number;
    }

    private String text(Sheet.Row row, String heading) {
        return headings.contains(heading)
                ? CsvFile.unguarded(row.cell(headings.indexOf(heading)).strip())
                : "";
    }

    private static List<String> folded(Sheet.Row row) {
        return row.cells().stream()
                .map(cell -> Messages.fold(cell).replaceAll("[ _-]", ""))
                .toList();
    }
}
