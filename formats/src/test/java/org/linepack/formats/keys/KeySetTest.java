package org.linepack.formats.keys;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.linepack.formats.keys.ValueType.Range;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.yaml.YamlParser;
import org.linepack.formats.yaml.YamlWriter;
import org.linepack.model.Problem;
import org.linepack.model.testing.TestCase;

class KeySetTest {
    private record Tank(double kg, double lossKgPerH) {}

    private final KeySet<Tank> tank = new KeySet<>();
    private final Key<Number> kg = tank.key("kg", Range.POSITIVE, Tank::kg).means("What it holds.");
    private final Key<Number> loss =
            tank.sparse("lossKgPerH", Range.NOT_NEGATIVE, 0.5, Tank::lossKgPerH).means("What it loses (%s).");
    private final ProblemLog problems = new ProblemLog();

    private Tank read(String yaml) {
        CaseSection keys = CaseSection.checked(YamlParser.parse(yaml, String::valueOf, problems), tank, problems);
        return new Tank(keys.number(kg), keys.number(loss));
    }

    private String write(Tank value) {
        return YamlWriter.write(tank.write(value, TestCase.intervals(1).build()));
    }

    @Test
    void oneDefaultServesReaderWriterAndDescription() {
        assertThat(read("kg: 3")).isEqualTo(new Tank(3, 0.5));
        assertThat(write(new Tank(3, 0.5))).isEqualTo("kg: 3\n");
        assertThat(loss.description()).isEqualTo("What it loses (0.5).");
    }

    @Test
    void aKeyIsCheckedAndOneWithNoDefaultIsRequired() {
        assertThat(read("lossKgPerH: -1")).isEqualTo(new Tank(Double.NaN, Double.NaN));
        assertThat(problems.errors())
                .extracting(Problem::cause)
                .hasSize(2)
                .anyMatch(cause -> cause.endsWith("lacks kg"))
                .contains("lossKgPerH must be at least 0, but is '-1'");
    }

    @Test
    void keysAreWrittenAsDeclaredUnlessGrouped() {
        assertThat(write(new Tank(3, 0))).isEqualTo("kg: 3\nlossKgPerH: 0\n");
        tank.writeTogether(each -> List.of(loss, kg));
        assertThat(write(new Tank(3, 0))).isEqualTo("lossKgPerH: 0\nkg: 3\n");
    }
}
