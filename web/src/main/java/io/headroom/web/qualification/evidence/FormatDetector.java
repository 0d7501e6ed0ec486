package io.headroom.web.qualification.evidence;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.evidence.FileFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Detects a file's format from its bytes, and refuses a workbook that has macros or a password. Nothing is extracted to
 * disk, rendered or run.
 */
final class FormatDetector {
    private static final int HEAD = 1024;
    private static final int OLE_RECORD = 128;
    private static final String OLE = "\u00d0\u00cf\u0011\u00e0";
    private static final String ODS = "application/vnd.oasis.opendocument.spreadsheet";

    private FormatDetector() {}

    static Optional<FileFormat> formatOf(Path file) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
        }
        if (head.startsWith("\u0089PNG\r\n")) {
            return Optional.of(FileFormat.PNG);
        }
        if (head.startsWith("\u00ff\u00d8\u00ff")) {
            return Optional.of(FileFormat.JPEG);
        }
        if (head.startsWith("II*\0") || head.startsWith("MM\0*")) {
            return Optional.of(FileFormat.TIFF);
        }
        if (head.startsWith("PK\3\4")) {
            return zipped(file);
        }
        if (head.startsWith(OLE)) {
            return compound(file);
        }
        // PDF readers allow a few bytes before the header, and some scanners put bytes there.
        return head.contains("%PDF-") ? Optional.of(FileFormat.PDF) : Optional.empty();
    }

    private static Optional<FileFormat> zipped(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.stream()
                    .map(ZipEntry::getName)
                    .anyMatch(name -> name.endsWith("vbaProject.bin") || name.startsWith("Basic/"))) {
                throw macros();
            }
            if (zip.getEntry("xl/workbook.xml") != null) {
                return Optional.of(FileFormat.XLSX);
            }
            ZipEntry type = zip.getEntry("mimetype");
            if (type == null) {
                return Optional.empty();
            }
            try (InputStream in = zip.getInputStream(type)) {
                return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).equals(ODS)
                        ? Optional.of(FileFormat.ODS)
                        : Optional.empty();
            }
        } catch (ZipException | java.io.EOFException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** Recognises an .xls workbook. An old Office file names each of its streams at the start of a 128-byte record. */
    private static Optional<FileFormat> compound(Path file) throws IOException {
        boolean workbook = false;
        try (InputStream in = new java.io.BufferedInputStream(Files.newInputStream(file))) {
            for (byte[] record = in.readNBytes(OLE_RECORD); record.length > 0; record = in.readNBytes(OLE_RECORD)) {
                String name = new String(record, StandardCharsets.UTF_16LE);
                if (name.startsWith("_VBA_PROJECT")) {
                    throw macros();
                }
                if (name.startsWith("EncryptedPackage\0")) {
                    throw new Refusal("file", "The file is locked with a password. Save a copy without one");
                }
                if (name.startsWith("WordDocument\0")) {
                    return Optional.empty();
                }
                workbook |= name.startsWith("Workbook\0");
            }
        }
        return workbook ? Optional.of(FileFormat.XLS) : Optional.empty();
    }

    private static Refusal macros() {
        return new Refusal("file", "The file holds macros. Save a copy as .xlsx, or as a PDF");
    }
}
