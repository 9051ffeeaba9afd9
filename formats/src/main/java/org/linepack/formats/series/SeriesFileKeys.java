package org.linepack.formats.series;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Range.MINUTES;
import static org.linepack.formats.keys.ValueType.Range.NOT_NEGATIVE;
import static org.linepack.formats.keys.ValueType.Range.POSITIVE;
import static org.linepack.formats.keys.ValueType.Switch.SWITCH;
import static org.linepack.formats.keys.ValueType.Text.TEXT;
import static org.linepack.formats.keys.ValueType.Text.choice;

import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.keys.ValueType.ById;
import org.linepack.formats.text.UnitOfMeasure;

/** The keys of an entry under {@code forecast} or {@code actual}, which say how to read one file. */
public final class SeriesFileKeys {
    public static final KeySet<Void> ENTRY = new KeySet<>();
    public static final Key<String> FILE =
            ENTRY.input("file", TEXT).means("A file of separated values, or an .xlsx workbook.");
    static final Key<String> STAMPS = ENTRY.input("stamps", choice("instant", "start", "end"))
            .means("Whether a row is an instant, or an average over the period that starts or ends at it.");
    static final Key<Boolean> HOLD = ENTRY.input("hold", SWITCH, false)
            .means("Whether quantities stay flat through each period, rather than linear (%s).");
    static final Key<?> TIME = ENTRY.input("time", TEXT.oneOrMore())
            .means("The column or columns with the date and time (found by name).");
    static final Key<String> PERIOD =
            ENTRY.input("period", TEXT).means("The column that numbers the day's periods from 1 (found by name).");
    static final Key<Number> PERIOD_MINUTES =
            ENTRY.input("periodMinutes", MINUTES.from(1)).means("The length of a period (found from the rows).");
    static final Key<String> TIME_ZONE =
            ENTRY.input("timeZone", TEXT).means("The zone of this file's times (the case's).");
    static final Key<String> ZONE_COLUMN =
            ENTRY.input("zoneColumn", TEXT).means("The column that tells summer from winter time (found by name).");
    static final Key<String> START =
            ENTRY.input("start", TEXT).means("The time in this file that stands for the case's start (the same time).");
    static final Key<String> DATE_ORDER =
            ENTRY.input("dateOrder", choice("dmy", "mdy", "ymd")).means("How to read a date such as 03/04/2024.");
    static final Key<?> WHERE = ENTRY.input("where", new ById<>(TEXT.oneOrMore()))
            .means("Keeps only the rows that have these values in these columns.");
    static final Key<?> NAME_COLUMN = ENTRY.input("nameColumn", TEXT.oneOrMore())
            .means("In long form, the column or columns that name each row's series.");
    static final Key<String> VALUE_COLUMN =
            ENTRY.input("valueColumn", TEXT).means("In long form, the column with the values.");
    static final Key<?> COLUMNS = ENTRY.input("columns", new ById<>(TEXT.oneOrMore()))
            .means("For each series, its column, or the columns to add up. No other is read.");
    static final Key<String> FIELD = ENTRY.input("field", TEXT).means("Reads each column ID as ID.field.");
    static final Key<String> UNIT = ENTRY.input("unit", new ValueType.Text(UnitOfMeasure.symbols()))
            .means("The unit of the values (the case's own units).");
    static final Key<Number> NORM_DENSITY =
            ENTRY.input("normDensity", POSITIVE).means("The kg in a cubic metre of gas, for a unit of volume.");
    static final Key<Number> SCALE = ENTRY.input("scale", ANY, 1).means("Multiplies every value (%s).");
    static final Key<Number> MAX_GAP_MINUTES =
            ENTRY.input("maxGapMinutes", NOT_NEGATIVE).means("The longest gap that is filled (60, or two rows).");
    static final Key<String> DECIMAL =
            ENTRY.input("decimal", choice("point", "comma")).means("The decimal mark (found from the numbers).");
    static final Key<String> DELIMITER = ENTRY.input("delimiter", choice(",", ";", "|", "tab"))
            .means("What separates the columns (found from the rows).");
    static final Key<String> ENCODING =
            ENTRY.input("encoding", TEXT).means("The code page, such as windows-1251 (UTF-8, UTF-16 or Windows-1252).");
    static final Key<String> SHEET = ENTRY.input("sheet", TEXT).means("The name of a workbook's sheet (its only one).");

    private SeriesFileKeys() {}
}
