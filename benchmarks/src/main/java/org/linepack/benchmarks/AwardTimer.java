package org.linepack.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.linepack.api.Linepack;
import org.linepack.dayahead.deliverability.AwardTester;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;

/**
 * Times the award test of whichever Linepack is on the class path, so it may call only what the first release offered.
 * Its arguments are a case, a saved plan and any overrides. Its last line is the median seconds, the count of awards and
 * the count of short ones.
 */
public final class AwardTimer {
    private static final int RUNS = 3;

    private AwardTimer() {}

    public static void main(String[] arguments) throws IOException {
        List<String> overrides = List.of(arguments).subList(2, arguments.length);
        Case day = Linepack.read(Path.of(arguments[0]), overrides, System.out::println);
        Plan plan = Linepack.readPlan(Path.of(arguments[1]), day, System.out::println);
        Deliverability warming = AwardTester.test(day, plan);
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Deliverability tested = AwardTester.test(day, plan);
            seconds[run] = (System.nanoTime() - start) / 1e9;
            if (tested.intervalsShort() != warming.intervalsShort()) {
                throw new IllegalStateException("two tests of one plan differ");
            }
        }
        Arrays.sort(seconds);
        long lacking =
                warming.awards().stream().filter(Deliverability.Award::isShort).count();
        System.out.println(seconds[RUNS / 2] + " " + warming.awards().size() + " " + lacking);
    }
}
