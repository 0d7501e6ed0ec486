package io.headroom.web.overview.holdings;

import io.headroom.core.code.CapacityYear;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.platform.access.Company;
import io.headroom.web.delivery.project.NewAwards;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Serves a participant's portfolio, for all its companies or for one. */
@Path("/")
@Produces(Site.HTML)
public class HoldingsResource {
    @CheckedTemplate(basePath = "overview/holdings")
    static class Templates {
        static native TemplateInstance show(Holdings holdings, List<Option> companies, Form form);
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
    @Guarded(Action.READ_HOLDINGS)
    public TemplateInstance show(UriInfo request) {
        Form form = Form.posted(request.getQueryParameters());
        Set<Long> shown = viewer.actor().companies().stream()
                .filter(id -> form.value("company").isEmpty() || form.is("company", id.toString()))
                .collect(Collectors.toSet());
        if (shown.isEmpty()) {
            throw new NotFoundException();
        }
        LocalDate today = IrishTime.day(viewer.now());
        CapacityYear current = new CapacityYear(today.getYear() - (today.getMonthValue() < 10 ? 1 : 0));
        return Templates.show(
                Holdings.of(
                        register.heldBy(shown, current).stream()
                                .filter(entry -> !entry.mw().isZero())
                                .toList(),
                        awards.seenBy(viewer.actor()).stream()
                                .filter(award -> award.isUnfinished()
                                        && award.security().isPresent()
                                        && shown.contains(award.unit().company().id()))
                                .toList(),
                        viewer.now()),
                Option.of(viewer.companies(), Company::id, Company::name),
                form);
    }
}
