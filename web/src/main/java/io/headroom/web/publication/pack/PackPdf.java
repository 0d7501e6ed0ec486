package io.headroom.web.publication.pack;

import io.headroom.web.platform.export.Pdf;
import io.headroom.web.platform.export.PrintedChart;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;

/** Renders a pack as a PDF, using the print template. */
final class PackPdf {
    @CheckedTemplate(basePath = "publication/pack")
    static class Templates {
        static native TemplateInstance print(PackDocument document, List<PrintedChart> charts);
    }

    private PackPdf() {}

    static byte[] of(PackDocument document) {
        return Pdf.of(Templates.print(
                document, document.charts().stream().map(PrintedChart::of).toList()));
    }
}
