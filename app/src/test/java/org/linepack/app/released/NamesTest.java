package org.linepack.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, flags, case keys and topics of every release are still there. */
class NamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"commands.txt", "case-keys.txt", "topics.txt"})
    void everyReleasedNameStays(String list) throws IOException {
        Set<String> today = OfferedNames.list(list);

        for (Release release : Release.all()) {
            assertThat(release.entries(list)).isNotEmpty();
            assertThat(release.entries(list).stream().filter(name -> !today.contains(name)))
                    .as("lines of %s/%s that are gone; put them back, and do not edit the list", release, list)
                    .isEmpty();
        }
    }
}
