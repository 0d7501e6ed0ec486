package io.headroom.web.overview.holdings;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.web.delivery.project.NewAwards;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.ByClient;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.LocalDate;
import java.util.Set;

/** Serves a participant's portfolio, for all its companies or for one. */
@Path("/")
@Produces(Site.HTML)
public class HoldingsResource {
    @CheckedTemplate(basePath = "overview/holdings")
    static class Templates {
        static native TemplateInstance show(Holdings holdings);
    }

    private final Viewer viewer;
    private final Register register;
    private final NewAwards awards;

    HoldingsResource(Viewer viewer, Register register, NewAwards awards) {
        this.viewer = viewer;
        this.register = register;
        this.awards = awards;
    }

    @GET
    @Path("portfolio")
    @ByClient
    @Guarded(Action.READ_HOLDINGS)
    public TemplateInstance show() {
        Set<Long> shown = viewer.actor().companies();
        LocalDate today = IrishTime.day(viewer.now());
        CapacityYear current = new CapacityYear(today.getYear() - (today.getMonthValue() < 10 ? 1 : 0));
        return Templates.show(Holdings.of(
                register.heldBy(shown, current).stream()
                        .filter(entry -> !entry.mw().isZero())
                        .toList(),
                awards.seenBy(viewer.actor()).stream()
                        .filter(award ->
                                award.isUnfinished() && award.security().isPresent())
                        .toList(),
                viewer.now()));
    }
}
