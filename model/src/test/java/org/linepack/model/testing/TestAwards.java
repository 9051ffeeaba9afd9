package org.linepack.model.testing;

import java.util.List;
import java.util.Optional;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Remedy;
import org.linepack.model.plan.ShortfallCause;

/** Made-up results of the award test, for tests of what sums them up and shows them. */
public final class TestAwards {
    private static final double NO_RAMP_LIMIT = Double.POSITIVE_INFINITY;

    private TestAwards() {}

    public static Award whole(int interval, int unit, Direction direction, double mw) {
        return limited(interval, unit, direction, mw, mw, "");
    }

    public static Award limited(
            int interval, int unit, Direction direction, double mw, double deliverableMw, String limitedBy) {
        return new Award(interval, unit, direction, mw, deliverableMw, limitedBy, NO_RAMP_LIMIT);
    }

    public static Award caused(Award award, ShortfallCause.Kind kind, String... controls) {
        return with(award, Optional.of(new ShortfallCause(kind, List.of(controls))), award.remedy());
    }

    public static Award remedied(Award award, String text) {
        return with(award, award.cause(), Optional.of(new Remedy(text, List.of())));
    }

    private static Award with(Award award, Optional<ShortfallCause> cause, Optional<Remedy> remedy) {
        return new Award(
                award.interval(),
                award.unit(),
                award.direction(),
                award.awardMw(),
                award.deliverableMw(),
                award.limitedBy(),
                award.rampLeftMw(),
                cause,
                remedy);
    }
}
