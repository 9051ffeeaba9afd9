package org.linepack.dayahead;

import java.util.ArrayList;
import java.util.List;
import org.linepack.dayahead.GasProblem.Purpose;
import org.linepack.model.Table;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.ConicSolver;
import org.linepack.solver.Solution;
import org.linepack.solver.SolveResult;

/** The pipeline's problem as it stands between solves: its trajectories, their tangents, and its concessions. */
final class GasModel {
    /** How often directions and concessions may change before a problem counts as having no solution. */
    private static final int MOST_RECOVERIES = 8;

    /** A solved problem. */
    record Solved(GasProblem problem, Solution solution) {}

    private final GasDay day;
    private final ConicSolver solver = new ConicSolver();
    private final Concessions concessions = new Concessions();
    private final List<Tightening> courses = new ArrayList<>();
    private double guardBar;
    private boolean triedTurning;

    GasModel(GasDay day) {
        this.day = day;
    }

    /** See {@link GasDay#floorBar}. */
    void guardBar(double bar) {
        guardBar = bar;
    }

    GasProblem addTo(ConicProgram program, Purpose purpose, Table requestMw) {
        if (courses.isEmpty()) {
            courses.add(FirstDirections.of(day, requestMw));
        }
        return new GasProblem(program, day, purpose, requestMw, courses, concessions, guardBar);
    }

    Solved solve(Purpose purpose, Table requestMw, Terms terms, double gap) {
        for (int recoveries = 0; ; recoveries++) {
            ConicProgram program = new ConicProgram();
            GasProblem problem = addTo(program, purpose, requestMw);
            terms.addAll(program, problem.shared());
            SolveResult result = solver.solve(program, gap);
            if (!(result instanceof SolveResult.Infeasible proof)) {
                return new Solved(problem, Solves.ofPipeline(result));
            }
            if (recoveries == MOST_RECOVERIES || !recover(requestMw)) {
                throw infeasible(problem, proof);
            }
        }
    }

    /** After an infeasible solve, turns cells and concedes what must be conceded, and says whether anything changed. */
    boolean recover(Table requestMw) {
        forgetTangents();
        ConicProgram program = new ConicProgram();
        GasProblem problem = addTo(program, Purpose.RELAX, requestMw);
        SolveResult result = new ConicSolver().solve(program, Solves.EXACT_GAP);
        if (result instanceof SolveResult.Infeasible proof) {
            throw infeasible(problem, proof);
        }
        Solution solution = Solves.ofPipeline(result);
        boolean turned = false;
        for (Trajectory trajectory : problem.trajectories()) {
            turned |= trajectory.tightening().follow(trajectory.read(solution));
        }
        // Cells that face the wrong way may be all that is wrong, so they get one try before anything is conceded.
        triedTurning = turned && !triedTurning;
        return triedTurning || problem.concede(solution) || turned;
    }

    /** Renews every trajectory's tangent from a solution that fuels some outputs. */
    GasSolution learn(Solved solved, Table mw, double toleranceBar, boolean exact) {
        List<Trajectory> trajectories = solved.problem().trajectories();
        List<Flows> flows =
                trajectories.stream().map(t -> t.read(solved.solution())).toList();
        Tightening.Worst worst = courses.get(0).worst(flows.get(0));
        boolean tight = true;
        for (int i = 0; i < flows.size(); i++) {
            tight &= courses.get(i).renew(flows.get(i), toleranceBar, exact);
        }
        return new GasSolution(day, mw, flows.get(0), solved.problem().priceUsdPerKg(solved.solution()), worst, tight);
    }

    /** Adds a deployment's trajectory for each span that has none, and says whether there was any. */
    boolean branchAt(List<Span> spans) {
        List<Span> missing = spans.stream()
                .filter(span -> courses.stream()
                        .skip(1)
                        .noneMatch(course -> course.span().equals(span)))
                .toList();
        missing.forEach(span -> courses.add(courses.get(0).branch(span)));
        return !missing.isEmpty();
    }

    boolean isPenalised() {
        return courses.stream().anyMatch(Tightening::isPenalised);
    }

    void forgetTangents() {
        courses.forEach(Tightening::forget);
    }

    private static PlanningException infeasible(GasProblem problem, SolveResult.Infeasible proof) {
        return Blame.heaviest(problem.blame(proof), "the pipeline cannot serve its firm demand");
    }
}
