package org.linepack.model;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input from a user: every problem found, each with its place and cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(String place, String cause) {
        this(List.of(new Problem(place, cause)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
