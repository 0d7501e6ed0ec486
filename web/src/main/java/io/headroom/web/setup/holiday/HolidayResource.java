package io.headroom.web.setup.holiday;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.setup.holiday.HolidayChange;
import io.headroom.persistence.setup.holiday.HolidayChanges;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.IrishTime;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestQuery;

/** Serves the public list of holidays, on which the regulator adds and removes days. */
@Path("/")
@Produces(Site.HTML)
public class HolidayResource {
    @CheckedTemplate(basePath = "setup/holiday")
    static class Templates {
        static native TemplateInstance list(
                int year, List<Integer> years, Map<LocalDate, String> holidays, List<HolidayChange> changes, Form form);
    }

    private static final int YEARS_AHEAD = 5;

    private final Viewer viewer;
    private final WorkingDays workingDays;
    private final HolidayChanges changes;
    private final ChangeHolidays change;

    HolidayResource(Viewer viewer, WorkingDays workingDays, HolidayChanges changes, ChangeHolidays change) {
        this.viewer = viewer;
        this.workingDays = workingDays;
        this.changes = changes;
        this.change = change;
    }

    @GET
    @Path("holidays")
    @Guarded(Action.READ_PUBLISHED)
    public TemplateInstance list(@RestQuery int year) {
        return page(year, Form.empty());
    }

    @POST
    @Path("holidays")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.KEEP_HOLIDAYS)
    public Response change(MultivaluedMap<String, String> posted) {
        Form form = Form.posted(posted);
        LocalDate day = form.entry("day", "the day").required().optionalDate();
        String name = form.pressed("remove")
                ? null
                : form.entry("name", "the holiday's name").line();
        String reason = Reasons.read(form);

        return form.submit(
                () -> {
                    change.run(viewer.actor(), requireNonNull(day), name, reason);
                    return Redirect.to(
                            Links.holidays(day.getYear()),
                            IrishTime.show(day) + (name == null ? " is now a working day." : " is now a holiday.")
                                    + " No deadline that was already set has moved.");
                },
                () -> page(day == null ? 0 : day.getYear(), form));
    }

    private TemplateInstance page(int asked, Form form) {
        int now = IrishTime.day(viewer.now()).getYear();
        int year = asked < 2000 || asked > 2150 ? now : asked;

        return Templates.list(
                year,
                IntStream.rangeClosed(now, now + YEARS_AHEAD).boxed().toList(),
                workingDays.holidays(year),
                changes.oldestFirst().stream()
                        .filter(made -> made.day().getYear() == year)
                        .toList(),
                form);
    }
}
