package io.headroom.web.platform.export;

import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * A receipt as a PDF to file: what was received and when, what happens next, and its contents.
 *
 * @param facts in the order in which they are shown
 */
public record PrintedReceipt(
        String title,
        String subject,
        List<Map.Entry<String, String>> facts,
        List<String> next,
        List<Listing.Group> contents) {
    @CheckedTemplate(basePath = "platform/export")
    static class Templates {
        static native TemplateInstance receipt(PrintedReceipt receipt, String disclaimer);
    }

    public static Map.Entry<String, String> received(Instant at) {
        return Map.entry("Received", IrishTime.show(at) + ", Irish time");
    }

    public Response download(Site site, String fileName) {
        return Download.of(
                Pdf.of(Templates.receipt(this, Site.disclaimer(site.isDemo()))), "application/pdf", fileName, "pdf");
    }
}
