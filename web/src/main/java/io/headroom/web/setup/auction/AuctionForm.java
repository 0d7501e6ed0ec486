package io.headroom.web.setup.auction;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.code.CodeVersion;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and writes the form fields for an auction's Capacity Year, type and Code version. */
final class AuctionForm {
    private static final List<CodeVersion> VERSIONS = Stream.of(CodeVersion.values())
            .filter(CodeVersion::canBindAuction)
            .sorted(Comparator.reverseOrder())
            .toList();
    static final List<Option> VERSION_OPTIONS = Option.of(VERSIONS, CodeVersion::label);
    static final List<Option> TYPES = Option.of(
            IntStream.rangeClosed(1, AuctionDetails.MOST_YEARS_AHEAD).boxed().toList(),
            years -> years,
            years -> "T-" + years);

    private AuctionForm() {}

    static Form write(AuctionDetails details) {
        return Form.empty()
                .set("capacityYear", details.capacityYear())
                .set("yearsAhead", details.yearsAhead())
                .set("codeVersion", details.codeVersion())
                .revision(details);
    }

    static AuctionDetails read(Form form) {
        CapacityYear year = form.entry("capacityYear", "the Capacity Year").capacityYear();
        String type = form.entry("yearsAhead", "the type of auction").choice(TYPES);
        return new AuctionDetails(
                year,
                type.isEmpty() ? 0 : Integer.parseInt(type),
                form.entry("codeVersion", "the Code version").constant(VERSIONS));
    }
}
