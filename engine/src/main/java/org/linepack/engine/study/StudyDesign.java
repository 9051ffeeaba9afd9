package org.linepack.engine.study;

import java.util.stream.IntStream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.InitialState;

/**
 * What a study is to simulate.
 *
 * @param first the first day, whose series cover all the others
 * @param scenarios for each day; with none, the real days themselves are the sample
 */
public record StudyDesign(Case first, int days, int scenarios, Scenarios.Draws draws) {
    /** The count of replays, real days included. */
    public long replays() {
        return days * (1L + scenarios);
    }

    /** Day {@code number} of the chain, from 1. */
    public Case day(int number, InitialState initial) {
        return first.withStart(DayChain.horizon(first.horizon(), number), initial);
    }

    /** The first day's case with a horizon that spans them all. */
    public Case allDays() {
        Horizon one = first.horizon();
        int intervals = IntStream.rangeClosed(1, days)
                .map(number -> DayChain.horizon(one, number).intervals())
                .sum();
        return first.withStart(new Horizon(one.start(), one.zone(), intervals), first.initial());
    }

    /** The scenarios of a day of the chain. */
    public Scenarios scenariosOf(int number, Case day) {
        return new Scenarios(day, draws, number > 1 || !first.initial().unitMw().isEmpty());
    }
}
