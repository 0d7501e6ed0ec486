package io.headroom.web.delivery.project;

import io.headroom.persistence.delivery.project.DeliveryReport;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.platform.text.Json;
import java.util.List;

/** The receipt for a delivery report. It is frozen as JSON, and lists the unit's evidence as it stood when the report came. */
record ReportReceipt(
        String reference,
        String receivedAt,
        String submittedBy,
        String company,
        String unit,
        String note,
        List<Listing.Group> commissioned,
        List<Attached> evidence) {
    record Attached(String name, String sha256) {}

    static String of(DeliveryReport report, List<Evidence> evidence) {
        return Json.canonical(new ReportReceipt(
                report.reference(),
                report.submittedAt().toString(),
                report.submittedBy(),
                report.marketUnit().company().name(),
                report.marketUnit().code(),
                report.note(),
                ReportForm.listing(report.sizes()).groups(),
                evidence.stream()
                        .map(item ->
                                new Attached(item.file().fileName(), item.file().digest()))
                        .toList()));
    }
}
