package io.headroom.web.decision;

import io.headroom.persistence.application.Application;
import io.headroom.persistence.application.DecisionStep;
import io.headroom.persistence.application.Decisions;
import io.headroom.persistence.application.Status;
import io.headroom.web.access.Action;
import io.headroom.web.access.Guarded;
import io.headroom.web.access.Viewer;
import io.headroom.web.application.ApplicationGate;
import io.headroom.web.application.Assessor;
import io.headroom.web.application.Movement;
import io.headroom.web.page.Site;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A decision as its applicant sees it: only once it has been released. */
@Path("/")
@Produces(Site.HTML)
public class DecisionResource {
    @CheckedTemplate(basePath = "decision")
    static class Templates {
        static native TemplateInstance released(
                Application application,
                DecisionView current,
                List<DecisionView> earlier,
                @Nullable DecisionStep approval,
                @Nullable Movement moved);
    }

    private final Viewer viewer;
    private final ApplicationGate gate;
    private final Decisions decisions;
    private final Assessor assessor;

    DecisionResource(Viewer viewer, ApplicationGate gate, Decisions decisions, Assessor assessor) {
        this.viewer = viewer;
        this.gate = gate;
        this.decisions = decisions;
        this.assessor = assessor;
    }

    @GET
    @Path("applications/{id}/decision")
    @Guarded(Action.READ_OWN_APPLICATION)
    public TemplateInstance released(@RestPath long id) {
        Application application = gate.read(viewer.actor(), id);
        List<DecisionView> released =
                decisions.released(application).stream().map(DecisionView::of).toList();
        if (released.isEmpty()) {
            throw new NotFoundException();
        }
        return Templates.released(
                application,
                released.get(0),
                released.subList(1, released.size()),
                decisions.stepOf(released.get(0).decision(), Status.APPROVED).orElse(null),
                assessor.movementForOwner(application).orElse(null));
    }
}
