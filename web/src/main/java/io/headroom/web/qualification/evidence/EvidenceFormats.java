package io.headroom.web.qualification.evidence;

import io.headroom.persistence.qualification.evidence.Evidence;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Lets templates show the size of an attached file in KB or MB. */
@TemplateExtension
final class EvidenceFormats {
    private EvidenceFormats() {}

    static String size(Evidence.Attached file) {
        int kilobytes = (file.bytes() + 1023) / 1024;
        return kilobytes < 1024
                ? kilobytes + " KB"
                : BigDecimal.valueOf(kilobytes).divide(BigDecimal.valueOf(1024), 1, RoundingMode.HALF_UP) + " MB";
    }
}
