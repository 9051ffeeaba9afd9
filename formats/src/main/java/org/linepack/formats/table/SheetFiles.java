package org.linepack.formats.table;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.text.TextFiles;
import org.linepack.model.InputException;

/** Opens a table. What a file is goes by its first bytes, whatever its name says. */
public final class SheetFiles {
    private SheetFiles() {}

    /** The sheets of a file that no key names, and so none can say how to read. */
    public static List<Sheet> read(Path path) {
        CaseSection unset = new CaseSection("", "", new KeyTree.Empty(path.toString()), new ProblemLog());
        return read(path, unset, unset, "", "save it as UTF-8");
    }

    /** Its sheets, of which a text file has one. The remedy is what to do about text that is not Unicode. */
    public static List<Sheet> read(
            Path path, CaseSection sheet, CaseSection encoding, String delimiter, String encodingRemedy) {
        byte[] bytes = TextFiles.bytes(path, InputLimits.FILE_BYTES);
        int magic = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        if (magic == 0x504B0304) {
            return Workbook.read(path, bytes, sheet);
        }
        if (magic == 0xD0CF11E0) {
            throw new InputException(
                    path.toString(),
                    "an .xls or a password-protected workbook is not read; save it as a plain .xlsx or .csv");
        }
        return List.of(DelimitedText.read(bytes, path.toString(), encoding, delimiter, encodingRemedy));
    }
}
