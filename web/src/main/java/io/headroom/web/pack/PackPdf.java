package io.headroom.web.pack;

import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.logging.Level;

final class PackPdf {
    /** PDFBox ships this font. The standard PDF fonts lack many accented letters. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    static {
        XRLog.listRegisteredLoggers().forEach(logger -> XRLog.setLevel(logger, Level.WARNING));
    }

    @CheckedTemplate(basePath = "pack")
    static class Templates {
        static native TemplateInstance print(PackDocument document);
    }

    private PackPdf() {}

    static byte[] of(PackDocument document) {
        // XML has no way to hold these characters.
        String xhtml = Templates.print(document).render().replaceAll("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\n\\t]]", " ");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new PdfRendererBuilder()
                    .useFont(() -> PackPdf.class.getResourceAsStream(FONT), "Liberation Sans")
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
