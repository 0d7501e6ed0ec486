package io.headroom.web.clearing.award;

import io.headroom.persistence.clearing.award.AwardKey;
import io.headroom.persistence.clearing.award.EntryAmendment;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.web.platform.time.IrishTime;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The public notice that an award in an auction's published results has been amended. The results themselves are never rewritten. */
public record CorrectionNotice(String issuedAt, String unit, List<Long> entries, String correction, String reasons) {
    /** Makes one notice of the amendments that were made to one award together. */
    public static List<CorrectionNotice> of(List<EntryAmendment> amendments) {
        return amendments.stream()
                .collect(Collectors.groupingBy(
                        amended -> List.of(
                                AwardKey.of(amended.entry()),
                                amended.at(),
                                amended.mw(),
                                amended.paymentPrice(),
                                amended.reasons()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(CorrectionNotice::together)
                .toList();
    }

    private static CorrectionNotice together(List<EntryAmendment> years) {
        EntryAmendment first = years.get(0);
        RegisterEntry.Terms published = first.entry().firstTerms();
        return new CorrectionNotice(
                first.at().toString(),
                first.entry().unit().code(),
                years.stream().map(amended -> amended.entry().id()).toList(),
                "For "
                        + first.entry()
                                .capacityYear()
                                .through(years.get(years.size() - 1).entry().capacityYear()) + ", the award to "
                        + first.entry().unit().label() + " is " + first.mw() + " MW at "
                        + published.currency().show(first.paymentPrice()) + ". The results give " + published.mw()
                        + " MW at " + published.currency().show(published.paymentPrice()) + ".",
                first.reasons());
    }

    public String day() {
        return IrishTime.show(IrishTime.day(Instant.parse(issuedAt)));
    }
}
