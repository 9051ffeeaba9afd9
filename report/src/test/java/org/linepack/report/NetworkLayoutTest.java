package org.linepack.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkLayoutTest {
    @Test
    void aLatticeIsDrawnAsOneWithItsLongSideLevel() {
        NetworkLayout layout = new NetworkLayout(24);
        for (int n = 0; n < 24; n++) {
            if (n % 8 > 0) {
                layout.join(n - 1, n);
            }
            if (n >= 8) {
                layout.join(n - 8, n);
            }
        }
        List<NetworkLayout.Point> points = layout.points();

        // It may be mirrored either way.
        for (int n = 0; n < 24; n++) {
            assertThat(Math.abs(points.get(n).x() - points.get(0).x())).isCloseTo(n % 8 / 7.0, within(0.07));
            assertThat(Math.abs(points.get(n).y() - points.get(0).y()))
                    .isCloseTo(Math.floorDiv(n, 8) / 2.0, within(0.1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 7})
    void loneNodesAndIslandsEachGetAPlaceOfTheirOwn(int nodes) {
        NetworkLayout layout = new NetworkLayout(nodes);
        IntStream.range(0, nodes / 3).forEach(n -> layout.join(2 * n, 2 * n + 1));

        assertThat(layout.points())
                .hasSize(nodes)
                .doesNotHaveDuplicates()
                .allMatch(point -> Math.abs(NetworkDrawing.rounded(point.x()) - 0.5) <= 0.5
                        && Math.abs(NetworkDrawing.rounded(point.y()) - 0.5) <= 0.5);
    }
}
