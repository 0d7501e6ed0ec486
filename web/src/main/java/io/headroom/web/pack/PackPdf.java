package io.headroom.web.pack;

import io.headroom.web.page.Pdf;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

final class PackPdf {
    @CheckedTemplate(basePath = "pack")
    static class Templates {
        static native TemplateInstance print(PackDocument document);
    }

    private PackPdf() {}

    static byte[] of(PackDocument document) {
        return Pdf.of(Templates.print(document));
    }
}
