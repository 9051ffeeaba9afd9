package org.linepack.mip;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A linear cost to minimise over bounded variables, some of them binary, under linear rows. */
public final class MixedProgram {
    record Column(double lowest, double highest, boolean whole) {}

    record Row(Map<Integer, Double> terms, double lowest, double highest) {}

    /**
     * A row that a person could change, and so the way to tell why a program has no solution.
     *
     * @param weight how unwilling the diagnosis is to blame it, for each unit by which it is broken
     * @param most how far the row can be broken on this rule's account, if it states others too
     */
    public record Rule(double weight, Supplier<String> breach, Optional<LinearSum> most) {
        public Rule(double weight, Supplier<String> breach) {
            this(weight, breach, Optional.empty());
        }

        public Rule upTo(LinearSum amount) {
            return new Rule(weight, breach, Optional.of(amount));
        }
    }

    record RuleRow(int row, boolean upper, Rule rule) {}

    final List<Column> columns = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    final List<RuleRow> rules = new ArrayList<>();
    final LinearSum cost = new LinearSum();

    public int variable(double lowest, double highest) {
        return add(new Column(lowest, highest, false));
    }

    /** A variable from zero, with its cost. */
    public int priced(double highest, double costPerUnit) {
        int variable = variable(0, highest);
        cost.add(costPerUnit, variable);
        return variable;
    }

    public int binary() {
        return add(new Column(0, 1, true));
    }

    public void cost(double factor, LinearSum sum) {
        cost.add(factor, sum);
    }

    public void atMost(LinearSum sum, double highest, Rule... stated) {
        Stream.of(stated).forEach(rule -> rules.add(new RuleRow(rows.size(), true, rule)));
        between(Double.NEGATIVE_INFINITY, sum, highest);
    }

    public void atLeast(LinearSum sum, double lowest) {
        between(lowest, sum, Double.POSITIVE_INFINITY);
    }

    public void atLeast(LinearSum sum, double lowest, Rule rule) {
        rules.add(new RuleRow(rows.size(), false, rule));
        atLeast(sum, lowest);
    }

    public void equal(LinearSum sum, double value) {
        between(value, sum, value);
    }

    /** A row with a rule for each end. */
    public void between(double lowest, LinearSum sum, double highest, Rule lower, Rule upper) {
        rules.add(new RuleRow(rows.size(), false, lower));
        rules.add(new RuleRow(rows.size(), true, upper));
        between(lowest, sum, highest);
    }

    private void between(double lowest, LinearSum sum, double highest) {
        if (!Double.isFinite(sum.constant) || !sum.terms.values().stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("row " + rows.size() + " has a number that is not finite");
        }
        rows.add(new Row(new LinkedHashMap<>(sum.terms), lowest - sum.constant, highest - sum.constant));
    }

    /** This program with every variable continuous. */
    public MixedProgram relaxed() {
        MixedProgram relaxed = copy();
        relaxed.columns.replaceAll(column -> new Column(column.lowest, column.highest, false));
        return relaxed;
    }

    /** This program with some variables held at values. */
    public MixedProgram fixed(Map<Integer, Double> values) {
        MixedProgram fixed = copy();
        values.forEach((variable, value) -> fixed.columns.set(variable, new Column(value, value, false)));
        return fixed;
    }

    /** The program that breaks these rules as little as it can, and in it the variable for each breach. */
    record Elastic(MixedProgram program, Map<Integer, Rule> breaches) {}

    Elastic elastic() {
        MixedProgram elastic = new MixedProgram();
        elastic.columns.addAll(columns);
        elastic.rows.addAll(rows);
        Map<Integer, Rule> breaches = new LinkedHashMap<>();
        for (RuleRow ruled : rules) {
            int breach = elastic.priced(Double.POSITIVE_INFINITY, ruled.rule.weight);
            Row row = elastic.rows.get(ruled.row);
            Map<Integer, Double> terms = new LinkedHashMap<>(row.terms);
            terms.put(breach, ruled.upper ? -1.0 : 1.0);
            elastic.rows.set(ruled.row, new Row(terms, row.lowest, row.highest));
            ruled.rule.most.ifPresent(
                    most -> elastic.atMost(LinearSum.of(breach).add(-1, most), 0));
            breaches.put(breach, ruled.rule);
        }
        return new Elastic(elastic, breaches);
    }

    private MixedProgram copy() {
        MixedProgram copy = new MixedProgram();
        copy.columns.addAll(columns);
        copy.rows.addAll(rows);
        copy.rules.addAll(rules);
        copy.cost.add(1, cost);
        return copy;
    }

    private int add(Column column) {
        columns.add(column);
        return columns.size() - 1;
    }
}
