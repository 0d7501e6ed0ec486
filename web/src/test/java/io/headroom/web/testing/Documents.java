package io.headroom.web.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** Reads what was downloaded. */
public final class Documents {
    public static final byte[] PDF = "%PDF-1.4\nA permit\n%%EOF".getBytes(UTF_8);

    private Documents() {}

    /** A workbook gives a line for each row, with a bar between its cells. A PDF gives one line. */
    public static String text(byte[] body) {
        String text = new String(body, UTF_8);
        try {
            if (text.startsWith("%PDF")) {
                try (PDDocument pdf = Loader.loadPDF(body)) {
                    return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
                }
            }
            if (text.startsWith("PK")) {
                StringBuilder cells = new StringBuilder();
                try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(body))) {
                    for (var sheet : workbook.getSheets().toList()) {
                        sheet.read()
                                .forEach(row -> cells.append(row.stream()
                                                .map(cell -> cell == null
                                                        ? ""
                                                        : cell.getFormula() == null ? cell.getText() : "FORMULA")
                                                .collect(Collectors.joining("|")))
                                        .append('\n'));
                    }
                }
                return cells.toString();
            }
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
