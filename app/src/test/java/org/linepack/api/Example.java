package org.linepack.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.linepack.dayahead.Method;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.Replay;

/** The example of docs/library.md, which a test keeps the same as this. */
final class Example {
    private Example() {}

    static String run(Path caseFolder, Path out) throws IOException {
        Case day = Linepack.read(caseFolder, List.of("frp.percentOfPeakPerHour=20"), System.err::println);
        Plan plan = Linepack.plan(day, Method.IV_ADMM);
        Deliverability awards = Linepack.testAwards(day, plan);
        Replay replay = Linepack.replay(day, plan);
        Linepack.write(out, day, plan, awards, replay);

        double costUsd = plan.summary().totalCostUsd();
        double shedMwh = replay.totals().shedMwh();
        return String.format(Locale.ROOT, "$%.0f, %.1f MWh shed", costUsd, shedMwh);
    }
}
