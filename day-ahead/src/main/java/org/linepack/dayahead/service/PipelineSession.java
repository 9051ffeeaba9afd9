package org.linepack.dayahead.service;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.dayahead.gas.GasPlanner;
import org.linepack.events.DispatchOffered;
import org.linepack.events.DispatchWanted;
import org.linepack.events.PlannerDone;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.Table;
import org.linepack.model.gas.Offtake;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.Doubles;

/** The turns of one of the grid's attempts, and the pipeline's planner that has answered them so far. */
final class PipelineSession {
    private final Case day;
    private final String id;
    private final List<String> offtakes;
    /** By turn and column. */
    private final Map<Integer, Map<Integer, DispatchWanted>> wanted = new HashMap<>();
    /** What an earlier process answered, by turn. */
    private final Map<Integer, List<DispatchOffered>> answered = new HashMap<>();

    private @Nullable GasPlanner planner;
    private @Nullable PlannerDone gridsLastWord;
    private boolean live;
    private int turn;

    PipelineSession(Case day, String id) {
        this.day = day;
        this.id = id;
        offtakes = day.gas().offtakes().stream().map(Offtake::id).toList();
    }

    String id() {
        return id;
    }

    /** Whether the grid has said anything in this session since this process began. */
    boolean isLive() {
        return live;
    }

    Optional<PlannerDone> gridsLastWord() {
        return Optional.ofNullable(gridsLastWord);
    }

    void hear(SpecificRecord fromGrid, boolean fresh) {
        live |= fresh;
        if (fromGrid instanceof DispatchWanted column && column.getTurn() >= turn) {
            wanted.computeIfAbsent(column.getTurn(), t -> new TreeMap<>()).put(column.getColumn(), column);
        } else if (fromGrid instanceof PlannerDone done) {
            gridsLastWord = done;
        }
    }

    void noteAnswered(DispatchOffered offer) {
        if (offer.getSession().equals(id) && offer.getTurn() >= turn) {
            answered.computeIfAbsent(offer.getTurn(), t -> new ArrayList<>()).add(offer);
        }
    }

    /** Answers every turn that is whole and due. */
    void answerTurns(Consumer<List<DispatchOffered>> send, PlanListener listener) {
        while (live) {
            List<DispatchWanted> columns =
                    List.copyOf(wanted.getOrDefault(turn, Map.of()).values());
            if (columns.isEmpty() || columns.size() < columns.get(0).getColumns()) {
                return;
            }
            listener.stage("answering turn " + (turn + 1));
            List<DispatchOffered> offers = answer(columns);
            List<DispatchOffered> before = Objects.requireNonNullElse(answered.remove(turn), List.of());
            if (!before.stream().allMatch(old -> isSame(old, offers.get(old.getColumn())))) {
                throw new PlanningException("an earlier gas-planner answered otherwise, so its case was not this one;"
                        + " start both planners again");
            }
            if (before.size() < offers.size()) {
                send.accept(offers);
            }
            wanted.remove(turn++);
        }
    }

    Plan plan(boolean converged) {
        return planner().plan(converged);
    }

    private List<DispatchOffered> answer(List<DispatchWanted> columns) {
        DispatchWanted first = columns.get(0);
        requireSameDayAndUnits(columns);
        // The two operators may list the units in different orders.
        List<DispatchWanted> own = columns.stream()
                .sorted(Comparator.comparingInt(this::ownColumn))
                .toList();
        int intervals = day.horizon().intervals();
        GasSide.Request request = new GasSide.Request(
                Table.of(intervals, own.size(), (t, c) -> own.get(c).getMw().get(t)),
                Table.of(
                        intervals,
                        own.size(),
                        (t, c) -> own.get(c).getMultipliers().get(t)),
                first.getRho(),
                first.getTolerance(),
                first.getHoldIntervals());
        GasSide.Offer offer =
                first.getFirm() ? planner().confirm(request) : planner().answer(request);
        return columns.stream()
                .map(column -> new DispatchOffered(
                        column.getRun(),
                        id,
                        turn,
                        column.getColumn(),
                        column.getColumns(),
                        column.getUnit(),
                        offer.settled(),
                        Doubles.list(offer.mw().column(ownColumn(column)))))
                .toList();
    }

    private int ownColumn(DispatchWanted column) {
        return column.getColumn() / offtakes.size() * offtakes.size() + offtakes.indexOf(column.getUnit());
    }

    private void requireSameDayAndUnits(List<DispatchWanted> columns) {
        Set<String> units =
                new TreeSet<>(columns.stream().map(DispatchWanted::getUnit).toList());
        if (!units.equals(Set.copyOf(offtakes))) {
            throw new PlanningException("the grid's gas-fired units are " + String.join(", ", units)
                    + ", and this pipeline's are " + String.join(", ", offtakes));
        }
        DispatchWanted first = columns.get(0);
        Horizon horizon = day.horizon();
        if (!first.getStart().equals(horizon.start().toString())
                || first.getMw().size() != horizon.intervals()) {
            throw new PlanningException("the grid plans " + first.getMw().size() + " intervals from " + first.getStart()
                    + ", and this pipeline " + horizon.intervals() + " from " + horizon.start());
        }
    }

    private static boolean isSame(DispatchOffered one, DispatchOffered other) {
        return Doubles.values(one.getMw()).equals(Doubles.values(other.getMw()));
    }

    private GasPlanner planner() {
        if (planner == null) {
            planner = new GasPlanner(day);
        }
        return planner;
    }
}
