package io.headroom.web.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What another version of the pack would do to recorded figures.
 *
 * @param after null if the answers do not fit that version, for the reasons in {@code misfits}
 */
public record ReissueEffect(
        Application application,
        int recordedVersion,
        Figures before,
        @Nullable Figures after,
        List<String> misfits) {
    public List<Listing.Difference> differences() {
        return after == null ? List.of() : AnswerListing.of(after).since(AnswerListing.of(before));
    }

    /** Of Gross De-Rated Capacity (Total), with its sign. */
    public String change() {
        return Formats.signed(requireNonNull(after).grossTotal().minus(before.grossTotal()));
    }

    public String describe() {
        return after == null ? String.join(". ", misfits) : Listing.describe(differences());
    }
}
