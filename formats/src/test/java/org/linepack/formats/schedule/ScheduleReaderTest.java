package org.linepack.formats.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.ClearedSchedule;
import org.linepack.model.power.Battery;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.testing.TestCase;

/** In these tables a slash ends a row, and {@code @} is the case's date. */
class ScheduleReaderTest {
    private static final ZoneId CHICAGO = ZoneId.of("America/Chicago");
    private static final Instant MIDNIGHT = Instant.parse("2024-04-10T05:00:00Z");
    private static final Case TWO_HOURS = day(MIDNIGHT, 24);

    private static final ClearedSchedule HOURLY = new ClearedSchedule(
            MIDNIGHT,
            Duration.ofHours(1),
            new Table(List.of(Values.of(10.5, 20, 0), Values.of(30, 40, 0))),
            Optional.of(new Table(List.of(Values.of(1, 0, 0), Values.of(2, 0, 0)))),
            Optional.empty(),
            Map.of());

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private static Case day(Instant start, int intervals) {
        return TestCase.intervals(intervals)
                .start(start, CHICAGO)
                .load("1", 100)
                .unit("A", "1", 100, 20)
                .unit("B", "1", 100, 30)
                .unit("Off", "1", 100, 40)
                .off()
                .wind("W", "1", 50)
                .forecast("W", t -> 20)
                .build();
    }

    private ClearedSchedule read(Case day, String rows, String keys) throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.csv"), rows.replace('/', '\n').replace("@", "2024-04-10"));
        return ScheduleReader.read(
                file,
                keys.isEmpty() ? List.of() : List.of(keys.split(" ", -1)),
                day,
                warning -> warnings.add(warning.toString()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            long          | '' | time,unit,mw,frpUpMw/@T00:00,A,10.5,1/@T00:00,B,20,0/@T01:00,A,30,2/@T01:00,B,40,0
            wide          | '' | time,A,B,A.frpUpMw/@T00:00,10.5,20,1/@T01:00,30,40,2
            semicolons    | '' | Time;b (MW);a (MW);A up/@ 01:00;40;30;2/@ 00:00;20;10,5;1
            more days     | '' | time,A,B,A_up/2024-04-09T23:00,7,7,-7/@T00:00,10.5,20,1/@T01:00,30,40,2/@T02:00,,,
            hour ending   | '' | Date,HE,Resource,Energy,FRU/@,1,A,10.5,1/@,2,A,30,2/@,1,B,20,/@,2,B,40,
            stamps at end | stamps=end | time,A,B,A.up/@T01:00,10.5,20,1/@T02:00,30,40,2
            in UTC        | '' | Time (UTC),A,B,A.up/@T05:00,10.5,20,1/@T06:00,30,40,2
            a repeat      | '' | time,A,B,A.up/@T00:00,10.5,20,1/@T00:00,10.5,20,1/@T01:00,30,40,2
            kilowatts     | unit=kW | time,A,B,A.up/@T00:00,10500,20000,1000/@T01:00,30000,40000,2000
            foreign unit  | ignore=X | time,A,B,A.up,X,Total/@T00:00,10.5,20,1,5,35.5/@T01:00,30,40,2,5,75
            own headings  | nameColumn=n valueColumn=p upColumn=r | time,n,p,r/@T00:00,A,10.5,1/@T00:00,B,20,0/@T01:00,A,30,2/@T01:00,B,40,0
            product rows  | nameColumn=[unit,kind] | time,unit,kind,mw/@T00:00,A,energy,10.5/@T00:00,A,FRU,1/@T00:00,B,energy,20/@T01:00,A,energy,30/@T01:00,A,FRU,2/@T01:00,B,energy,40
            """)
    void everyLayoutGivesTheSameSchedule(String layout, String keys, String rows) throws IOException {
        assertThat(read(TWO_HOURS, rows, keys)).as(layout).isEqualTo(HOURLY);
    }

    @Test
    void aBatteryIsReadLikeAUnitAndIsIdleIfLeftOut() throws IOException {
        PowerNetwork old = TWO_HOURS.power();
        List<Battery> batteries =
                List.of(new Battery("S", 0, 20, 80, 81, 40, 0, 0), new Battery("T", 0, 20, 80, 81, 40, 0, 0));
        PowerNetwork power =
                new PowerNetwork(old.buses(), old.lines(), old.units(), old.renewables(), 100, 1000, batteries);
        Case day = new Case(
                "stored",
                TWO_HOURS.horizon(),
                power,
                TWO_HOURS.gas(),
                TWO_HOURS.forecast(),
                TWO_HOURS.actual(),
                TWO_HOURS.initial(),
                TWO_HOURS.settings());

        ClearedSchedule read = read(day, "time,A,B,W,S,S.down/@T00:00,1,2,7,-15,3/@T01:00,1,2,8,10,4", "stamps=start");

        assertThat(read.batteryMw().rows()).containsExactly(Values.of(-15, 0), Values.of(10, 0));
        assertThat(read.downMw().orElseThrow().row(1)).isEqualTo(Values.of(0, 0, 0, 4, 0));
        assertThat(read.farmMw()).isEqualTo(Map.of(0, Values.of(7, 8)));
        assertThat(warnings).singleElement().asString().contains("there is no output for battery T, so it is idle");
        assertThatThrownBy(() -> read(day, "time,A,B,S/@T00:00,1,2,5/@T01:00,1,2,", "stamps=start"))
                .hasMessageContaining("s.csv:3: there is no output for battery S at");
    }

    @Test
    void anAwardForALongerTimeIsSplitOnlyIfTheTestDeploysAllOfIt() throws IOException {
        String rows = "time,A,B,A.up/@T00:00,10.5,20,4/@T01:00,30,40,8";
        Case slower = TWO_HOURS.withSettings(
                TestCase.intervals(1).deployment(20, 60).build().settings());

        assertThatThrownBy(() -> read(TWO_HOURS, rows, "awardMinutes=20"))
                .hasMessageContaining("would deploy only 5; set frp.deployMinutes to 20");
        assertThat(read(slower, rows, "awardMinutes=20")).isEqualTo(HOURLY);
        assertThat(warnings).anyMatch(warning -> warning.contains("multiply them by 4 for this table's 20"));
    }

    @Test
    void soDoesAWorkbook() throws IOException {
        Path file = folder.resolve("s.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("cleared");
            List<String> headings = List.of("time", "A", "B", "A.frpUpMw");
            IntStream.range(0, headings.size()).forEach(column -> sheet.value(0, column, headings.get(column)));
            for (int hour = 0; hour < 2; hour++) {
                sheet.value(hour + 1, 0, LocalDateTime.of(2024, 4, 10, hour, 0));
                sheet.value(hour + 1, 1, HOURLY.unitMw().get(hour, 0));
                sheet.value(hour + 1, 2, HOURLY.unitMw().get(hour, 1));
                sheet.value(hour + 1, 3, hour + 1);
            }
        }
        assertThat(ScheduleReader.read(file, List.of(), TWO_HOURS, warning -> {}))
                .isEqualTo(HOURLY);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            s.csv:3: 'B' must be a number                        | time,A,B/@T00:00,1,2/@T01:00,1,two
            s.csv:3: 'mw of B' must be a number                  | time,unit,mw/@T00:00,A,1/@T00:00,B,x/@T01:00,A,1/@T01:00,B,2
            s.csv:3: there is no output for unit B at 2024-04-10 | time,A,B/@T00:00,1,2/@T01:00,1,
            s.csv:4: there is no output for unit B at 2024-04-10 | time,unit,mw/@T00:00,A,1/@T00:00,B,1/@T01:00,A,1
            s.csv:1: there is no output for unit B, which        | time,A/@T00:00,1/@T01:00,1
            s.csv:2: there is no output for farm W               | time,A,B,W/@T00:00,1,2,/@T01:00,1,2,3
            s.csv:1: the case has no unit or farm 'BB'; the near | time,A,BB/@T00:00,1,2/@T01:00,1,2
            s.csv:3: the case has no unit or farm 'C'            | time,unit,mw/@T00:00,A,1/@T00:00,C,1
            s.csv:3: this row names no unit                      | time,unit,mw/@T00:00,A,1/@T00:00,,1
            s.csv:1: two columns have the output of unit A       | time,A,a,B/@T00:00,1,1,2/@T01:00,1,1,2
            s.csv:3: the output of unit A has two values         | time,unit,mw/@T00:00,A,1/@T00:00,a,2
            s.csv:3: the down award of unit A is -4 MW           | time,A,B,A.down/@T00:00,1,2,0/@T01:00,1,2,-4
            s.csv:2: 'W.up' gives an award to farm W             | time,A,B,W.up/@T00:00,1,2,3/@T01:00,1,2,3
            s.csv:1: the column 'FRP raise' may hold awards      | time,unit,mw,FRP raise/@T00:00,A,1,1
            s.csv:1: the column 'Ramp Up' may hold awards        | time,unit,mw,Ramp Up/@T00:00,A,1,1
            s.csv:1: several columns could hold the outputs      | time,unit,mw,output/@T00:00,A,1,1
            s.csv:1: found no column of outputs                  | time,unit,p/@T00:00,A,1
            s.csv:3: the schedule does not cover the case        | time,A,B/2024-04-09T00:00,1,2/2024-04-09T01:00,1,2
            set the file's 'stamps' to end (as --schedule-key    | time,A,B/@T01:00,1,2/@T02:00,1,2
            s.csv:4: the schedule has a row every 30 minutes, but none for 2024-04-10 01:00 | time,A,B/@T00:00,1,2/@T00:30,1,2/@T01:30,1,2
            s.csv:3: the schedule has a row every 60 minutes, and 2024-04-10 00:20 is between | time,A,B/@T00:00,1,2/@T00:20,1,2/@T01:00,1,2/@T02:00,1,2/@T03:00,1,2/@T04:00,1,2
            s.csv:2: one time does not show how long             | time,A,B/@T00:00,1,2
            """)
    void aMalformedTableIsRefusedWithItsPlace(String message, String rows) {
        assertThatThrownBy(() -> read(TWO_HOURS, rows, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anUnknownKeyIsRefused() {
        assertThatThrownBy(() -> read(TWO_HOURS, "time,A,B/@T00:00,1,2/@T01:00,1,2", "stamp=end"))
                .hasMessage("--schedule-key stamp=end: unknown key 'stamp'; the nearest is 'stamps'");
    }

    @Test
    void whatIsAssumedOrLeftUnreadIsSaid() throws IOException {
        ClearedSchedule read = read(TWO_HOURS, "time,A,W,A.up,Spare/@T00:00,1,5,,0/@T01:00,2,6,3,0", "missing=zero");

        assertThat(read.unitMw().column(1)).isEqualTo(Values.of(0, 0));
        assertThat(read.farmMw()).isEqualTo(Map.of(0, Values.of(5, 6)));
        assertThat(String.join("\n", warnings))
                .contains(
                        "nothing reads 'Spare'",
                        "each row is taken to hold for 60 minutes from its time",
                        "took 0 MW where there is no value for the output of unit B, the up award of unit A");
    }

    @ParameterizedTest
    @CsvSource({
        "time, 1, 2, 3, 0",
        "Interval End, 1, 2, 3, 0",
        "Interval Start, 1, 1, 2, 1",
        "Time (interval start), 1, 1, 2, 1"
    })
    void fiveMinutesBelongToTheIntervalThatTheyEndIn(String heading, int first, int second, int third, int warned)
            throws IOException {
        ClearedSchedule read = read(day(MIDNIGHT, 3), heading + ",A,B/@T00:00,1,0/@T00:05,2,0/@T00:10,3,0", "");

        assertThat(read.start()).isEqualTo(MIDNIGHT);
        assertThat(read.unitMw().column(0)).isEqualTo(Values.of(first, second, third));
        assertThat(warnings).hasSize(warned);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-03-10T06:00:00Z, 0 1 3 4", // The clocks skip 02:00,
        "2024-11-03T05:00:00Z, 0 1 1 2" // and repeat 01:00.
    })
    void eachHourOfAClockChangeHasItsOwnRow(Instant start, String hours) throws IOException {
        String[] clock = hours.split(" ", -1);
        String rows = IntStream.range(0, clock.length)
                .mapToObj(row -> "/%1$s 0%2$s:00,A,%3$d/%1$s 0%2$s:00,B,0"
                        .formatted(start.atZone(CHICAGO).toLocalDate(), clock[row], row))
                .collect(Collectors.joining());

        assertThat(read(day(start, 48), "time,unit,mw" + rows, "").unitMw().column(0))
                .isEqualTo(Values.of(0, 1, 2, 3));
    }
}
