package io.headroom.web.qualification.application;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Figures;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a reissued Initial pack would change the figures recorded for an application.
 *
 * @param after the new figures, or null if the answers are not valid under that pack, for the reasons in
 *     {@code misfits}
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

    /** Returns the change in Gross De-Rated Capacity (Total), with its sign. */
    public String change() {
        return Formats.signed(requireNonNull(after).grossTotal().minus(before.grossTotal()));
    }

    public String describe() {
        return after == null ? String.join(". ", misfits) : Listing.describe(differences());
    }
}
