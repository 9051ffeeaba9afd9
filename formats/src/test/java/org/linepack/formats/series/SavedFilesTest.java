package org.linepack.formats.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.formats.text.NumberText;
import org.linepack.model.io.CaseReader;

/** One table, saved in the ways that people and their programs save it. */
public class SavedFilesTest {
    private static final String CLEAN = "time,W1\n2024-01-20T23:55,1234.5\n2024-01-21T00:00,-2\n";
    private static final double[] MW = {1234.5, -2};

    @TempDir
    Path folder;

    private CaseFolder farm(String keys) {
        return new CaseFolder(folder).farm("2024-01-20T23:55", "UTC", 2, keys);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,W1\r\n2024-01-20T23:55,1234.5\r\n2024-01-21T00:00,-2",
                "time,W1\r2024-01-20T23:55,1234.5\r2024-01-21T00:00,-2\r",
                " Time , w1 ,\n\n2024-01-20 23:55 , 1.2345e3 ,\n   \n2024-01-21 00:00, -2.0,\n,,\n",
                "time;W1\n2024-01-20T23:55;1234,5\n2024-01-21T00:00;-2",
                "sep=;\ntime;W1\n20.01.2024 23:55;1.234,5\n21.01.2024 00:00;2-",
                "time\tW1\n2024-01-20T23:55\t1\u202F234,5\n2024-01-21T00:00\t\u22122",
                "\"time\", \"W1\"\n\"2024-01-20T23:55\", \"1,234.5\"\n\"2024-01-21T00:00\", \"(2)\"",
                "Wind, north\nDate,2024-05-01\nExported,by hand\n\ntime,W1\n,MW\n2024-01-20T23:55,1234.5\n2024-01-21T00:00,-2\nTotal,1232.5",
                "```csv\nW1,time\n-2,2024-01-21T00:00\nW1,time\n1234.5,2024-01-20T23:55\n```",
                ",W1\n2024-01-20 23:55:00+00:00,1234.5\n2024-01-21 00:00:00+00:00,-2",
                "Datum;Uhrzeit;W1\n20.01.24;23:55;1234,5\n20.01.24;24:00;-2",
                "Date,Time,W1\n1/20/2024,11:55 PM,1234.5\n1/21/2024,12:00 AM,-2",
                "Date,Time,W1\n1/20/2024,11:55 p.m.,1234.5\n1/21/2024,12 a.m.,-2",
                "Year,Month,Day,Hour,Minute,W1\n2024,1,20,23,55,1234.5\n2024,1,21,0,0,-2",
            })
    void givesTheCleanResult(String text) {
        assertThat(farm("").series(text).wind()).containsExactly(MW);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20/01/2024 23:55            | 21/01/2024 00:00
            1/20/24 23:55               | 1/21/24
            2024/01/20 23:55:00.000     | 2024/01/20 24:00
            20 Jan 2024 23:55           | 21-JAN-24 00:00
            Sat January 20 2024 11:55pm | 21JAN2024:00:00:00
                        1/20/2024 5:55 p.m. CST     | 1/20/2024 6 P.M. CST
            20240120T2355                | 202401210000
            2024-01-20T17:55-06:00      | 2024-01-20 19:00 EST
            45311.99653                 | 45312
            1705794900                  | 1705795200000
            """)
    void readsOtherSpellingsOfTime(String first, String second) {
        assertThat(farm("").series("time,W1\n" + first + ",1234.5\n" + second + ",-2")
                        .wind())
                .containsExactly(MW);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsEachEncoding(String encoding, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN.replace("W1", "Süd")).getBytes(Charset.forName(encoding));
        assertThat(farm("columns: {W1: Süd}").file("series.csv", bytes).wind()).containsExactly(MW);
    }

    @Test
    void anotherCodePageIsNamedByItsKey() {
        CaseFolder scratch = farm("columns: {W1: Ветер}")
                .file("series.csv", CLEAN.replace("W1", "Ветер").getBytes(Charset.forName("windows-1251")));
        assertThat(CaseReader.check(folder, List.of()).warnings().toString()).contains("not UTF-8", "'encoding'");
        assertThat(scratch.wind("forecast.encoding=windows-1251")).containsExactly(MW);
    }

    @Test
    void anAmbiguousDateNamesTheKeyThatSettlesIt() {
        CaseFolder scratch =
                new CaseFolder(folder).farm("2024-04-03", "UTC", 1, "").series("time,W1\n03/04/2024 00:00,7\n");
        assertThat(scratch.error())
                .startsWith("series.csv:2: the date '03/04/2024 00:00' is ambiguous")
                .contains("'dateOrder'");
        assertThat(scratch.wind("forecast.dateOrder=dmy")).containsExactly(7);
        assertThat(scratch.error("forecast.dateOrder=mdy")).contains("runs from 2024-03-04");
        assertThat(scratch.series("time,W1\n03/04/2024 00:00,7\n13/04/2024 00:00,8")
                        .wind())
                .containsExactly(7);
    }

    @Test
    void anAmbiguousNumberNamesTheKeyThatSettlesIt() {
        CaseFolder scratch = farm("").series("time;W1\n2024-01-20T23:55;1.234\n2024-01-21T00:00;2");
        assertThat(scratch.error())
                .startsWith("series.csv:2: the number '1.234' is ambiguous")
                .contains("'decimal'");
        assertThat(scratch.wind("forecast.decimal=comma")).containsExactly(1234, 2);
        assertThat(scratch.wind("forecast.decimal=point")).containsExactly(1.234, 2);
        assertThat(scratch.series("time;W1\n2024-01-20T23:55;1.234\n2024-01-21T00:00;2,5")
                        .wind())
                .containsExactly(1234, 2.5);
        assertThat(scratch.series("time,W1\n2024-01-20T23:55,1.234\n2024-01-21T00:00,2")
                        .wind())
                .containsExactly(1.234, 2);
        assertThat(scratch.series("time,W1\n2024-01-20T23:55,\"1,234\"\n2024-01-21T00:00,2")
                        .error())
                .contains("is ambiguous");
    }

    @Test
    void theQuickParserOfNumbersAgreesWithJavasToTheBit() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            String text = java.math.BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(18))
                    .toPlainString();
            assertThat(NumberText.plain(text)).isEqualTo(Double.parseDouble(text));
        }
    }

    public static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Read me").value(0, 0, "Made up for a test");
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Wind");
                sheet.value(2, 1, "Time");
                sheet.value(2, 2, "W1");
                for (int row = 0; row < MW.length; row++) {
                    sheet.value(
                            3 + row, 1, LocalDateTime.parse("2024-01-20T23:55").plusMinutes(5L * row));
                    sheet.value(3 + row, 2, name.equals("old") ? 0 : MW[row]);
                }
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void readsAWorkbook() throws IOException {
        assertThat(farm("").file("series.csv", workbook("new")).wind()).containsExactly(MW);
        CaseFolder two = farm("").file("series.csv", workbook("old", "new"));
        assertThat(two.error()).contains("choose one with 'sheet'");
        assertThat(two.wind("forecast.sheet=New")).containsExactly(MW);
        assertThat(two.error("forecast.sheet=newer")).contains("its sheets are Read me, old, new");
    }
}
