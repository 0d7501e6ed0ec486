package io.headroom.web.platform.spreadsheet;

import io.headroom.core.quantity.Decimals;
import io.headroom.core.working.Refusal;
import java.io.InputStream;
import java.math.BigDecimal;
import org.apache.commons.io.input.ProxyInputStream;

/** Counts what is read from one file, and refuses a file that would take too much memory. */
final class SizeLimits {
    static final int MOST_COLUMNS = 200;
    private static final int MOST_ROWS = 50_000;
    private static final int MOST_FILLED_CELLS = 1_500_000;
    private static final int MOST_UNZIPPED_BYTES = 50 << 20;

    private int rows;
    private int cells;
    private long bytes;

    void count(Grid.Line line) {
        if (line.values().size() > MOST_COLUMNS) {
            throw tooWide(line.number());
        }
        if (++rows > MOST_ROWS) {
            throw Grid.refusal("The file has more than " + shown(MOST_ROWS) + " rows");
        }
        cells += line.filled().size();
        if (cells > MOST_FILLED_CELLS) {
            throw Grid.refusal("The file has more than " + shown(MOST_FILLED_CELLS) + " filled cells");
        }
    }

    /** Counts the real bytes, since a zip file can declare any size. */
    InputStream counting(InputStream unzipped) {
        return new ProxyInputStream(unzipped) {
            @Override
            protected void afterRead(int read) {
                bytes += Math.max(0, read);
                if (bytes > MOST_UNZIPPED_BYTES) {
                    throw Grid.refusal("The workbook unzips to more than " + (MOST_UNZIPPED_BYTES >> 20) + " MB");
                }
            }
        };
    }

    static Refusal tooWide(int row) {
        return Grid.refusal("Row " + row + " has more than " + MOST_COLUMNS + " columns");
    }

    private static String shown(int count) {
        return Decimals.show(new BigDecimal(count));
    }
}
