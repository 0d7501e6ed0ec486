package io.headroom.web.publication.pack;

import io.headroom.core.working.Fault;
import io.headroom.persistence.setup.snapshot.PackKind;
import io.headroom.web.platform.page.Link;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The next version of a pack, as the record would now give it.
 *
 * @param snapshot null while it has no parameters
 * @param missing what keeps it from being published
 * @param differences from the last version, if there is one
 */
public record PackPreview(
        PackKind kind,
        int number,
        @Nullable PackSnapshot snapshot,
        List<Missing> missing,
        List<Listing.Difference> differences) {
    /** The link is given only where the operator can see to it. */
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

    /** A change of dates needs no reissue: deadlines follow the timetable itself. */
    public boolean needsIssue() {
        return number == 1 || differences.stream().anyMatch(row -> !row.group().equals(PackSheets.TIMETABLE));
    }

    public boolean hasAreas() {
        return snapshot != null && !snapshot.areas().isEmpty();
    }
}
