package io.headroom.web.publication.pack;

import io.headroom.web.platform.export.Pdf;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** Renders a pack as a PDF, using the print template. */
final class PackPdf {
    @CheckedTemplate(basePath = "publication/pack")
    static class Templates {
        static native TemplateInstance print(PackDocument document);
    }

    private PackPdf() {}

    static byte[] of(PackDocument document) {
        return Pdf.of(Templates.print(document));
    }
}
