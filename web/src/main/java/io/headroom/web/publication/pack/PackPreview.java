package io.headroom.web.publication.pack;

import io.headroom.core.working.Fault;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The next version of a pack, as it would be if it were published now.
 *
 * @param snapshot the pack's contents; null until the auction's parameters are published
 * @param missing what must be done before the pack can be published
 * @param differences the differences from the last version, if there is one
 */
public record PackPreview(
        PackKind kind,
        int number,
        @Nullable PackSnapshot snapshot,
        List<Missing> missing,
        List<Listing.Difference> differences) {
    /**
     * Something that the pack still needs, and who must provide it. There is a link only if the operator can act on it.
     */
    public record Missing(
            String what, String owedBy, @Nullable Link link) {
        public Fault fault() {
            return new Fault("", owedBy + " still owe: " + what);
        }
    }

    public String revision() {
        return number + ":" + (snapshot == null ? "" : PackListing.revision(snapshot));
    }

    public boolean isReady() {
        return missing.isEmpty() && (number == 1 || !differences.isEmpty());
    }

    /**
     * Whether this version needs publishing. A change to the timetable alone needs no reissue, because deadlines follow
     * the timetable and not the pack.
     */
    public boolean needsIssue() {
        return number == 1 || differences.stream().anyMatch(row -> !row.group().equals(PackSheets.TIMETABLE));
    }

    public boolean hasAreas() {
        return snapshot != null && !snapshot.areas().isEmpty();
    }
}
