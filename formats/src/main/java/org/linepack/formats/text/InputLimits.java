package org.linepack.formats.text;

/** The most that is read. Each limit is far above real use, and keeps a wrong or hostile file from taking the machine. */
public final class InputLimits {
    public static final long CASE_BYTES = 32L << 20;

    /** Of a network or series file, and of a workbook once it is unpacked. */
    public static final long FILE_BYTES = 256L << 20;

    public static final int NESTING = 32;

    /** Values in a YAML file, with each alias counted as all that it stands for. */
    public static final int YAML_VALUES = 2_000_000;

    public static final int TABLE_CELLS = 50_000_000;
    public static final int GRID_CELLS = 100_000;

    /** A leap year. */
    public static final int INTERVALS = 366 * 288;

    /** Far beyond any quantity in these units, and far below where arithmetic overflows. */
    public static final double MAGNITUDE = 1e12;

    /** A file with more errors than this is not the kind of file that it was taken for. */
    static final int ERRORS = 200;

    private InputLimits() {}
}
