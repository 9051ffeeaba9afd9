package org.linepack.realtime.dispatch;

import java.util.Set;

/**
 * What the pipeline has shown of its gas before an interval, as sets of units.
 *
 * @param spare may burn more than planned to serve load that the plan sheds; see {@link SpareGas}
 * @param scarce are at a junction where gas is being cut
 * @param restored are on their backup fuel, and the pipeline could fuel them again
 */
public record GasSigns(Set<Integer> spare, Set<Integer> scarce, Set<Integer> restored) {
    static final GasSigns NONE = new GasSigns(Set.of(), Set.of(), Set.of());

    public GasSigns {
        spare = Set.copyOf(spare);
        scarce = Set.copyOf(scarce);
        restored = Set.copyOf(restored);
    }
}
