package org.linepack.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.formats.testing.SampleNetworks;

class InputLimitsTest {
    @TempDir
    Path folder;

    @Test
    void deepNestingIsRefused() {
        assertThat(new CaseFolder(folder).yaml("name: " + "[".repeat(100_000)).error())
                .contains("nested deeper than the limit of 32");
        assertThat(new CaseFolder(folder)
                        .yaml("gas: {file: a.net}")
                        .file("a.net", "<a>".repeat(100_000))
                        .error())
                .contains("nested deeper");
    }

    @Test
    void aliasesCannotMultiply() {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            yaml.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(10) + "]\n");
        }
        assertThat(new CaseFolder(folder).yaml(yaml.toString()).error()).contains("counting what aliases stand for");
        assertThat(new CaseFolder(folder).yaml("power: &p {loads: *p}").error()).contains("no finished anchor");
    }

    @Test
    void anOversizedFileIsRefusedUnread() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("series.csv").toFile(), "rw")) {
            sparse.setLength(InputLimits.FILE_BYTES + 1);
        }
        assertThat(new CaseFolder(folder).farm("2024-01-01", "UTC", 1, "").error())
                .isEqualTo("series.csv: the file is larger than the limit of 256 MiB");
    }

    @Test
    void aWorkbookThatUnpacksWithoutEndIsRefused() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("series.csv")))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i <= InputLimits.FILE_BYTES >> 20; i++) {
                zip.write(mebibyte);
            }
        }
        assertThat(new CaseFolder(folder).farm("2024-01-01", "UTC", 1, "").error())
                .contains("unpacks to more than the limit");
    }

    @Test
    void xmlEntitiesAreNeverResolved() {
        CaseFolder scratch = new CaseFolder(folder)
                .file("other.txt", "words from another file")
                .yaml("gas: {file: a.net}");
        String entity = "<!DOCTYPE network [<!ENTITY x SYSTEM \""
                + folder.resolve("other.txt").toUri() + "\">]>\n<network";
        assertThat(scratch.file(
                                "a.net",
                                SampleNetworks.GASLIB
                                        .replace("<network", entity)
                                        .replace("<valve id=\"bypass\"", "&x;<valve id=\"v\""))
                        .error())
                .startsWith("a.net:2: a DOCTYPE is not read")
                .doesNotContain("words from");
    }

    @Test
    void aFileOfNothingButErrorsIsGivenUp() {
        String keys =
                IntStream.range(0, 5000).mapToObj(i -> "key" + i + ": 1\n").collect(Collectors.joining());
        assertThat(new CaseFolder(folder).yaml(keys).errors())
                .hasSize(InputLimits.ERRORS + 1)
                .last()
                .asString()
                .contains("stopped reading");
    }
}
