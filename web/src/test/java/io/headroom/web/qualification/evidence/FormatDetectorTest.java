package io.headroom.web.qualification.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.persistence.qualification.evidence.FileFormat;
import io.headroom.web.platform.export.Spreadsheet;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatDetectorTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"png, PNG", "jpg, JPEG", "tiff, TIFF"})
    void anImageIsKnownByItsBytes(String writer, FileFormat format) throws IOException {
        Path file = folder.resolve("misnamed.pdf");
        ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), writer, file.toFile());
        assertThat(FormatDetector.formatOf(file)).contains(format);
    }

    @Test
    void ofArchivesOnlyAWorkbookWithoutMacrosIsTaken() throws IOException {
        assertThat(FormatDetector.formatOf(
                        Files.write(folder.resolve("book"), Spreadsheet.of("Costs", "", Map.of(), List.of()))))
                .contains(FileFormat.XLSX);
        assertThat(FormatDetector.formatOf(zip("application/vnd.oasis.opendocument.spreadsheet", "mimetype")))
                .contains(FileFormat.ODS);
        assertThat(FormatDetector.formatOf(zip("application/vnd.oasis.opendocument.text", "mimetype")))
                .isEmpty();
        assertThat(FormatDetector.formatOf(zip("%PDF-1.4", "word/document.xml")))
                .isEmpty();
        assertThatThrownBy(() -> FormatDetector.formatOf(zip("", "xl/workbook.xml", "xl/vbaProject.bin")))
                .hasMessageContaining("macros");
    }

    @Test
    void aWorkbookThatIsCutShortIsNoWorkbook() throws IOException {
        byte[] whole = Spreadsheet.of("Costs", "", Map.of(), List.of());
        for (int length = 4; length < whole.length - 22; length += 97) {
            assertThat(FormatDetector.formatOf(Files.write(folder.resolve("cut"), Arrays.copyOf(whole, length))))
                    .isEmpty();
        }
    }

    private Path zip(String content, String... names) throws IOException {
        Path file = folder.resolve("archive");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content.getBytes(UTF_8));
            }
        }
        return file;
    }
}
