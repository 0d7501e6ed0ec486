package io.headroom.web.platform.export;

import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.TemplateInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.logging.Level;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Renders an HTML template as a PDF document. */
public final class Pdf {
    /** PDFBox ships this font. The standard PDF fonts lack many accented letters. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    static {
        XRLog.listRegisteredLoggers().forEach(logger -> XRLog.setLevel(logger, Level.WARNING));
    }

    private Pdf() {}

    public static InputStream font() {
        return requireNonNull(Pdf.class.getResourceAsStream(FONT));
    }

    /** Returns the PDF's bytes. The template must produce well-formed XML. */
    public static byte[] of(TemplateInstance template) {
        // XML cannot hold control characters or these two non-characters.
        String xhtml = template.render().replaceAll("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\n\\t]]", " ");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument();
                TrueTypeFont face = new TTFParser().parse(RandomAccessReadBuffer.createBufferFromStream(font()))) {
            // Looking for ligatures would take most of the time, and these documents need none.
            face.setEnableGsub(false);
            new PdfRendererBuilder()
                    .usePDDocument(document)
                    .useFont(new PDFontSupplier(PDType0Font.load(document, face, true)), "Liberation Sans")
                    .useUriResolver((base, uri) -> null)
                    .withProducer("Headroom")
                    .withHtmlContent(xhtml, null)
                    .toStream(out)
                    .run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
