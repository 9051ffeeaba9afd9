package org.linepack.realtime.contract;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.linepack.events.ContractResult;
import org.linepack.events.Nominated;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.contract.ContractAccount;
import org.linepack.model.contract.ContractDay;
import org.linepack.model.contract.ContractDay.Deadline;
import org.linepack.model.contract.Nomination;
import org.linepack.model.contract.PlannedTakes;
import org.linepack.model.plan.Schedule;
import org.linepack.model.series.Conditions;
import org.linepack.model.series.PersistentErrors;
import org.linepack.model.series.Quantity;
import org.linepack.realtime.dispatch.Dispatch;
import org.linepack.realtime.dispatch.DispatchState;
import org.linepack.realtime.dispatch.Dispatcher;

/** The accounts of a run's contracts before one interval. It is immutable. */
public final class ContractDesk {
    /** A contract's units count as short for this long after it has refused them gas. */
    private static final int SHORT_INTERVALS = Horizon.INTERVALS_PER_HOUR;

    /** One contract, with the last interval in which it is short, and what it had to spare in the interval before. */
    private record Book(
            ContractDay terms, List<Deadline> deadlines, ContractAccount account, int shortUntil, double spareKgPerS) {}

    /** The desk for the next interval, and by contract what this one came to. */
    public record Closed(ContractDesk next, List<ContractResult> results) {}

    /** By interval and unit, the part of some fuel that the hard limits allow, and the rest. */
    public record Clipped(Table allowedKgPerS, Table refusedKgPerS) {}

    private final Case day;
    private final Dispatcher dispatcher;
    private final List<Book> books;

    private ContractDesk(Case day, Dispatcher dispatcher, List<Book> books) {
        this.day = day;
        this.dispatcher = dispatcher;
        this.books = books;
    }

    /** With the plan's nominations. */
    public static ContractDesk open(Case day, Schedule schedule, Dispatcher dispatcher) {
        return new ContractDesk(
                day,
                dispatcher,
                PlannedTakes.all(day, schedule).stream()
                        .map(takes -> new Book(
                                takes.terms(),
                                takes.terms().deadlines(),
                                takes.accounts().get(0),
                                -1,
                                takes.allowedKgPerS().get(0) - takes.kgPerS().get(0)))
                        .toList());
    }

    public boolean isEmpty() {
        return books.isEmpty();
    }

    /** The units that cannot count on more gas: their hard contract has lately refused some, or lacks room for their start. */
    public Set<Integer> scarceUnits(int interval, DispatchState before, Conditions now) {
        Set<Integer> scarce = new HashSet<>();
        for (Book book : books) {
            for (int u : book.terms.isHard() ? book.terms.units() : List.<Integer>of()) {
                double leastKgPerS = Math.max(
                        ContractDay.ROUNDING_KG_PER_S, book.terms.fuel(u).kgPerS(now.unitMinMw(u)));
                if (interval <= book.shortUntil || (before.unitMw().get(u) == 0 && book.spareKgPerS < leastKgPerS)) {
                    scarce.add(u);
                }
            }
        }
        return scarce;
    }

    /**
     * Holds a dispatch to the contracts.
     *
     * @param capKgPerS by unit, the pipeline's caps, under which {@code wanted} was dispatched
     */
    public ContractedDispatch hold(
            int interval, Conditions now, Function<Values, Dispatch> capped, Values capKgPerS, Dispatch wanted) {
        Values allowedKgPerS = Values.of(books.size(), c -> allowedKgPerS(books.get(c), interval, now));
        return new ContractCaps(
                        books.stream().map(Book::terms).toList(),
                        allowedKgPerS,
                        now,
                        capped,
                        dispatch -> dispatcher.usdPerHour(interval, dispatch))
                .hold(capKgPerS, wanted);
    }

    /**
     * What the hard limits would make of the fuel for the intervals after this one, if its curtailments last.
     *
     * @param nowKgPerS by unit, this interval's
     */
    public Clipped clip(int interval, Conditions now, Values nowKgPerS, Table laterKgPerS) {
        return clip(
                interval,
                now,
                laterKgPerS,
                book -> book.terms.after(book.account, interval, book.terms.sum(nowKgPerS::get)));
    }

    /** The same for a desk that has already booked this interval. */
    public Clipped clip(int interval, Conditions now, Table laterKgPerS) {
        return clip(interval, now, laterKgPerS, Book::account);
    }

    private Clipped clip(int interval, Conditions now, Table laterKgPerS, Function<Book, ContractAccount> booked) {
        if (books.isEmpty()) {
            return new Clipped(laterKgPerS, Table.zeros(0, 0));
        }
        double[][] shares = new double[laterKgPerS.intervals()][laterKgPerS.elements()];
        for (Book book : books) {
            ContractDay terms = book.terms;
            double share = now.contractShare(terms.index());
            ContractAccount account = booked.apply(book);
            for (int k = 0; terms.isHard() && k < shares.length; k++) {
                int t = interval + 1 + k;
                double askedKgPerS = terms.sum(laterKgPerS.row(k)::get);
                double laterShare = PersistentErrors.later(
                        Quantity.CONTRACT_SHARE_PERCENT, share, terms.forecastShare(interval), terms.forecastShare(t));
                double excessKgPerS =
                        ContractDay.excessKgPerS(askedKgPerS, terms.allowedKgPerS(account, t, laterShare));
                for (int u : terms.units()) {
                    shares[k][u] = excessKgPerS > 0 ? excessKgPerS / askedKgPerS : 0;
                }
                account = terms.after(account, t, askedKgPerS - excessKgPerS);
            }
        }
        return new Clipped(
                Table.of(shares.length, laterKgPerS.elements(), (k, u) -> (1 - shares[k][u]) * laterKgPerS.get(k, u)),
                Table.of(shares.length, laterKgPerS.elements(), (k, u) -> shares[k][u] * laterKgPerS.get(k, u)));
    }

    /**
     * Books an interval, and renominates where it ends at a deadline.
     *
     * @param shadow the same interval with unlimited fuel all day, which knows of the starts that a lack of gas has kept back
     */
    public Closed close(int interval, Conditions now, ContractedDispatch done, Dispatch shadow) {
        List<Book> next = new ArrayList<>();
        List<ContractResult> results = new ArrayList<>();
        for (Book book : books) {
            ContractDay terms = book.terms;
            Nomination nominated = terms.nominated(book.account, interval);
            double allowedKgPerS = allowedKgPerS(book, interval, now);
            double takenKgPerS = terms.sum(done.dispatch().fuelKgPerS()::get);
            double refusedKgPerS = terms.sum(done.refusedKgPerS()::get);
            double overrunKg = ContractDay.excessKgPerS(takenKgPerS, allowedKgPerS) * Horizon.INTERVAL_SECONDS;
            ContractAccount account = terms.after(book.account, interval, Math.min(takenKgPerS, allowedKgPerS));
            for (Deadline deadline : book.deadlines) {
                if (deadline.interval() == interval) {
                    account = terms.renominated(
                            account, deadline, needKgPerS(terms, deadline, now, List.of(done.dispatch(), shadow)));
                }
            }
            next.add(new Book(
                    terms,
                    book.deadlines,
                    account,
                    refusedKgPerS > 0 ? interval + SHORT_INTERVALS : book.shortUntil,
                    allowedKgPerS - takenKgPerS));
            results.add(new ContractResult(
                    nominated.cycle(),
                    nominated.kgPerS(),
                    nominated.kgPerS() * now.contractShare(terms.index()),
                    takenKgPerS,
                    refusedKgPerS,
                    overrunKg,
                    overrunKg * terms.contract().overrunUsdPerKg().orElse(0),
                    account.takenKg(),
                    account.nominations().stream().map(this::event).toList()));
        }
        return new Closed(new ContractDesk(day, dispatcher, next), results);
    }

    /** By interval, the most that the contract's units would burn from any of some states, if the present errors last. */
    private IntToDoubleFunction needKgPerS(
            ContractDay terms, Deadline deadline, Conditions now, List<Dispatch> starts) {
        int interval = deadline.interval();
        List<Table> wanted = starts.stream()
                .map(start -> dispatcher.wantedKgPerS(
                        interval, start.state(), now, deadline.gasDay().end() - 1))
                .toList();
        return t -> Values.of(
                        starts.size(),
                        s -> terms.sum(
                                (t > interval
                                                ? wanted.get(s).row(t - interval - 1)
                                                : starts.get(s).fuelKgPerS())::get))
                .max();
    }

    private Nominated event(Nomination nomination) {
        return new Nominated(
                DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                        nomination.from().atZone(day.horizon().zone())),
                nomination.cycle(),
                nomination.kgPerS());
    }

    private static double allowedKgPerS(Book book, int interval, Conditions now) {
        return book.terms.allowedKgPerS(book.account, interval, now.contractShare(book.terms.index()));
    }
}
