package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.plan.ShortfallCause;
import org.linepack.model.plan.ShortfallCause.Kind;
import org.linepack.model.testing.TestCase;

/** Each pipeline has one limit that holds back a unit at 100 MW, which burns 5 kg/s. Junctions allow 30 to 70 bar. */
class CauseTest {
    private static TestCase gasUnit() {
        return TestCase.intervals(24).load("1", 100).unit("G", "1", 400, 40).gasFired("a", 180);
    }

    /** From 35 bar this pipe carries 8.9 kg/s, and from 70 bar 31. */
    private static TestCase behindAPipe(double supplierBar) {
        return gasUnit().supplier("S", "s").pressureBar(supplierBar).pipe("sa", "s", "a", 20, 0.25);
    }

    private static void assertCause(HandPlan plan, Kind kind, String... controls) {
        Award award = plan.first().get(0);
        assertThat(award.isShort()).isTrue();
        assertThat(award.cause()).contains(new ShortfallCause(kind, List.of(controls)));
    }

    @Test
    void aWholeAwardHasNoCause() {
        assertThat(new HandPlan(behindAPipe(70), 100).up(100).first().get(0).cause())
                .isEmpty();
    }

    @Test
    void aSupplierThatCouldHoldMorePressure() {
        assertCause(new HandPlan(behindAPipe(35), 100).up(100), Kind.SET_POINT, "supplier S");
    }

    @Test
    void aSupplierThatCannotReachTheUnitIsNotNamed() {
        TestCase draft = behindAPipe(35).supplier("Other", "x").pressureBar(35).demand("H", "x", 1);
        assertCause(new HandPlan(draft, 100).up(100), Kind.SET_POINT, "supplier S");
    }

    @Test
    void aPipeWhoseSupplierIsAtItsHighestPressure() {
        assertCause(new HandPlan(behindAPipe(35).junction("s", 30, 35), 100).up(100), Kind.PIPE_CAPACITY);
    }

    @Test
    void aSetPointThatWouldBurstAnotherJunctionIsNoWayOut() {
        TestCase draft = behindAPipe(35).junction("low", 30, 35).valve("V", "s", "low", true);
        assertCause(new HandPlan(draft, 100).up(100), Kind.PIPE_CAPACITY);
    }

    @Test
    void aSupplierAtItsGreatestFlow() {
        TestCase draft = gasUnit().supplier("S", "a", 6, 0).pressureBar(50);
        assertCause(new HandPlan(draft, 100).up(40), Kind.SUPPLIER_LIMIT, "supplier S");
    }

    @Test
    void aCompressorWithRatioToSpareAndOneWithNone() {
        assertCause(new HandPlan(compressed(2), 100).up(100), Kind.SET_POINT, "compressor C");
        assertCause(new HandPlan(compressed(1.01), 100).up(100), Kind.COMPRESSOR_LIMIT, "compressor C");
    }

    private static TestCase compressed(double maxRatio) {
        return gasUnit()
                .junction("s", 30, 35)
                .supplier("S", "s")
                .pressureBar(35)
                .compressor("C", "s", "c", maxRatio)
                .pipe("ca", "c", "a", 20, 0.25);
    }

    @Test
    void aSupplierThatHoldsItsPlannedFlow() {
        TestCase draft = gasUnit()
                .supplier("S", "s")
                .pressureBar(35)
                .pipe("sa", "s", "a", 1, 1)
                .gasControl(GasControl.FLOW);
        assertCause(new HandPlan(draft, 100).up(40), Kind.SET_POINT, "supplier S");
    }

    @Test
    void aSupplierThatCannotGiveLess() {
        TestCase draft = gasUnit()
                .junction("a", 30, 38)
                .supplier("S", "s", 5, 0)
                .minKgPerS(5)
                .pressureBar(35)
                .pipe("sa", "s", "a", 1, 1);
        assertCause(new HandPlan(draft, 100).down(40), Kind.SUPPLIER_LIMIT, "supplier S");
    }

    @Test
    void aLineAndAUnit() {
        assertCause(new HandPlan(radial(102), 100).up(10), Kind.LINE);
        assertCause(new HandPlan(radial(106), 100).up(10), Kind.UNIT_CAPACITY);
    }

    private static TestCase radial(double limitMw) {
        return TestCase.intervals(1).unit("A", "1", 104, 20).load("2", 100).line("L", "1", "2", 0.1, limitMw);
    }

    @Test
    void heatThatIsCutBlamesASetPointOnlyIfItCanBeRaised() {
        GasPlan plan =
                new HandPlan(behindAPipe(35).demand("H", "a", 0), 100).plan().gas();

        assertThat(HeldBackSupply.find(behindAPipe(35).demand("H", "a", 9).build(), plan))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.supplier()).isEqualTo(OptionalInt.of(0));
                    assertThat(finding.setBar()).isEqualTo(35);
                    assertThat(finding.raisedBar()).isCloseTo(70, within(1e-9));
                    assertThat(finding.avoidedPercent()).isCloseTo(100, within(1e-6));
                });
        assertThat(HeldBackSupply.find(
                        behindAPipe(35)
                                .junction("s", 30, 35)
                                .demand("H", "a", 9)
                                .build(),
                        plan))
                .isEmpty();
        assertThat(HeldBackSupply.find(behindAPipe(35).demand("H", "a", 0).build(), plan))
                .isEmpty();
    }
}
