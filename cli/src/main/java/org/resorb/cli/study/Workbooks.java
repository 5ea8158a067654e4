package org.resorb.cli.study;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.resorb.InputException;

/** Turns a sweep's CSV into an xlsx workbook, a few rows at a time. */
final class Workbooks {

    private static final int ROWS_IN_MEMORY = 1000;

    private Workbooks() {}

    static void requireRoom(int rows) {
        if (rows >= Worksheet.MAX_ROWS) {
            throw new InputException("an xlsx sheet holds " + (Worksheet.MAX_ROWS - 1) + " rows, and this sweep has "
                    + rows + "; write CSV or JSON Lines");
        }
    }

    /** Text is stored as text, so a spreadsheet never runs it as a formula. */
    static void pack(Path csv, Predicate<String> isText, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "resorb", null);
        Worksheet sheet = workbook.newWorksheet("sweep");
        sheet.freezePane(0, 1);
        try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(csv)) {
            List<Boolean> texts = new ArrayList<>();
            int row = 0;
            for (CsvRecord record : records) {
                for (int column = 0; column < record.getFieldCount(); column++) {
                    String cell = record.getField(column);
                    if (row == 0) {
                        texts.add(isText.test(cell));
                        sheet.width(column, Math.max(12, cell.length() + 3));
                        sheet.style(row, column).bold().set();
                    }
                    if (row == 0 || (texts.get(column) && !cell.isEmpty())) {
                        sheet.inlineString(row, column, cell.matches("'\\s*[=+@-].*") ? cell.substring(1) : cell);
                    } else if (!cell.isEmpty()) {
                        sheet.value(row, column, new BigDecimal(cell));
                    }
                }
                if (++row % ROWS_IN_MEMORY == 0) {
                    sheet.flush();
                }
            }
        }
        workbook.finish();
    }
}
