package org.resorb.internal.input;

import java.util.List;
import java.util.Optional;

/**
 * Where a table starts among the first rows of a file, which may hold a title.
 *
 * @param header the index of the row of names
 * @param firstData the index of the first row of values; a row of units may stand between
 */
record Layout(int header, int firstData, int width) {

    /** How many rows are searched for the header. */
    static final int SEARCHED_ROWS = 50;

    /** The header is the first row without numbers that spans a row with numbers right below it. */
    static Optional<Layout> find(List<Row> rows) {
        for (int i = 0; i + 1 < rows.size(); i++) {
            Row row = rows.get(i);
            long numbers = row.numbers();
            if (numbers > 1 && numbers == row.cells().size()) {
                // Values above any header are data that must not be passed over as a title.
                return Optional.empty();
            }
            int data =
                    i + 2 < rows.size() && rows.get(i + 1).isUnits() && isNames(row, rows.get(i + 1)) ? i + 2 : i + 1;
            if (numbers == 0
                    && rows.get(data).numbers() > 0
                    && row.cells().size() >= rows.get(data).cells().size()) {
                return Optional.of(new Layout(i, data, row.cells().size()));
            }
        }
        return Optional.empty();
    }

    private static boolean isNames(Row names, Row units) {
        return names.cells().size() >= units.cells().size();
    }
}
