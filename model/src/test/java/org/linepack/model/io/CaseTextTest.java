package org.linepack.model.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.model.Case;
import org.linepack.model.testing.TestFiles;

class CaseTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"six-bus", "yamal", "ieee118", "gaslib40"})
    void aPublicCaseComesBackToTheBit(String name) {
        LoadedCase loaded = CaseReader.read(TestFiles.shared("cases/" + name), List.of("gas.diameterScale=1.1"));
        assertThat(loaded.warnings()).isEmpty();
        assertComesBack(loaded.value());
    }

    static void assertComesBack(Case day) {
        CaseText text = CaseText.of(day);
        Case back = text.read();
        assertThat(back.withSeries(day.forecast(), day.actual())).isEqualTo(day);
        for (int second = -300; second <= 300 * day.horizon().intervals(); second += 100) {
            Instant instant = day.horizon().start().plusSeconds(second);
            assertThat(back.forecast().at(instant)).isEqualTo(day.forecast().at(instant));
            assertThat(back.actual().at(instant)).isEqualTo(day.actual().at(instant));
        }
        assertThat(CaseText.of(back)).isEqualTo(text);
    }
}
