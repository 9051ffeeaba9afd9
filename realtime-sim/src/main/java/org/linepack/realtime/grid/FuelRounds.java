package org.linepack.realtime.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.linepack.events.FuelDelivery;
import org.linepack.events.FuelLimit;
import org.linepack.events.FuelRequest;
import org.linepack.model.Values;
import org.linepack.model.series.Conditions;
import org.linepack.realtime.contract.ContractedDispatch;
import org.linepack.realtime.dispatch.Dispatch;
import org.linepack.schemas.Doubles;
import org.linepack.schemas.RunFailure;

/** One interval's rounds: units that the pipeline cuts are capped and the grid is dispatched again, until none is. */
public final class FuelRounds {
    /**
     * Units that make up for a cut can be cut in turn, by less each time and without end. From this round on, every unit
     * is held to what it was last delivered.
     */
    private static final int FREE_ROUNDS = 8;

    /** Asking for no more than was delivered ends the rounds, so this many means a fault. */
    private static final int MOST_ROUNDS = 40;

    /**
     * What one interval's rounds share.
     *
     * @param wanted the dispatch if gas were no limit
     * @param first the same within the contracts
     * @param capped dispatches the interval with a cap on each unit's fuel too
     */
    record Opening(
            MeasuredInterval reading,
            Conditions conditions,
            Dispatch wanted,
            ContractedDispatch first,
            Function<Values, ContractedDispatch> capped,
            Futures futures) {}

    private final Opening opening;
    private final FuelRouting offtakes;
    private final double[] capKgPerS;
    private final double[] cutKgPerS;
    private final Map<Integer, FuelLimit> limits = new TreeMap<>();
    private ContractedDispatch latest;
    private FuelRequest request;

    FuelRounds(Opening opening, FuelRouting offtakes, FuelRequest first) {
        this.opening = opening;
        this.offtakes = offtakes;
        capKgPerS = new double[offtakes.count()];
        Arrays.fill(capKgPerS, Double.POSITIVE_INFINITY);
        cutKgPerS = new double[offtakes.count()];
        latest = opening.first;
        request = first;
    }

    Opening opening() {
        return opening;
    }

    /** The latest round's request. */
    public FuelRequest request() {
        return request;
    }

    /** The latest round's dispatch. */
    Dispatch dispatch() {
        return latest.dispatch();
    }

    /** The same, with the most that a contract refused each unit in the first round or in this. */
    ContractedDispatch contracted() {
        Values firstKgPerS = opening.first.refusedKgPerS();
        return new ContractedDispatch(
                dispatch(),
                Values.of(
                        firstKgPerS.size(),
                        u -> Math.max(firstKgPerS.get(u), latest.refusedKgPerS().get(u))));
    }

    /** By offtake, the most that any round asked for and did not get. */
    Values cutKgPerS() {
        return Values.of(cutKgPerS);
    }

    /** The lowest limit that the pipeline has set on each offtake that it cut, or else its contract. */
    List<FuelLimit> limits() {
        return offtakes.withContractLimits(
                List.copyOf(limits.values()),
                dispatch().fuelKgPerS(),
                contracted().refusedKgPerS());
    }

    public boolean isAnsweredBy(FuelDelivery delivery) {
        return delivery.getInterval() == request.getInterval() && delivery.getRound() == request.getRound();
    }

    public FuelRequest askAgain(FuelDelivery shortDelivery) {
        int round = request.getRound() + 1;
        if (round == MOST_ROUNDS) {
            throw new RunFailure("the fuel for " + request.getTime() + " was not settled in " + round + " rounds");
        }
        cap(Doubles.values(shortDelivery.getPipeline().getFuelKgPerS()), round >= FREE_ROUNDS);
        shortDelivery.getPipeline().getFuelLimits().forEach(limit -> limits.put(limit.getOfftake(), limit));
        Dispatch before = dispatch();
        latest = dispatchWithinCaps();
        if (round < FREE_ROUNDS && releaseAfterTrip(before)) {
            latest = dispatchWithinCaps();
        }
        // Converting a cap to MW and back can round it up, which the pipeline would cut again.
        Values asked = offtakes.asked(request.getInterval(), dispatch().fuelKgPerS());
        Values withinCaps = Values.of(asked.size(), o -> Math.min(asked.get(o), capKgPerS[o]));
        request = new FuelRequest(
                request.getRun(),
                request.getInterval(),
                request.getTime(),
                round,
                Doubles.list(withinCaps),
                request.getMeasured(),
                request.getProjections(),
                request.getSetPoints());
        return request;
    }

    private void cap(Values deliveredKgPerS, boolean everyOfftake) {
        Values askedKgPerS = Doubles.values(request.getFuelKgPerS());
        for (int o = 0; o < capKgPerS.length; o++) {
            double shortKgPerS = askedKgPerS.get(o) - deliveredKgPerS.get(o);
            cutKgPerS[o] = Math.max(cutKgPerS[o], shortKgPerS);
            if (shortKgPerS > 0 || everyOfftake) {
                capKgPerS[o] = Math.min(capKgPerS[o], deliveredKgPerS.get(o));
            }
        }
    }

    /** A unit that trips leaves its gas to the others, so they may ask for it. Returns whether any cap was lifted. */
    private boolean releaseAfterTrip(Dispatch before) {
        boolean tripped = IntStream.range(0, capKgPerS.length)
                .anyMatch(o -> offtakes.isTripped(o, dispatch()) && !offtakes.isTripped(o, before));
        boolean released = false;
        for (int o = 0; tripped && o < capKgPerS.length; o++) {
            if (!offtakes.isTripped(o, dispatch()) && Double.isFinite(capKgPerS[o])) {
                capKgPerS[o] = Double.POSITIVE_INFINITY;
                cutKgPerS[o] = 0;
                limits.remove(o);
                released = true;
            }
        }
        return released;
    }

    private ContractedDispatch dispatchWithinCaps() {
        Values noCaps = Values.of(dispatch().unitMw().size(), u -> Double.POSITIVE_INFINITY);
        return opening.capped.apply(offtakes.byUnit(Values.of(capKgPerS), noCaps));
    }
}
