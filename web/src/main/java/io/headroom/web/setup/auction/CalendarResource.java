package io.headroom.web.setup.auction;

import biweekly.Biweekly;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.Status;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Interventions;
import io.headroom.persistence.setup.auction.Timetable;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Guarded;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.net.URI;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Serves the timetables of announced auctions to the public as iCalendar feeds. An event keeps its UID when its date is
 * amended, so a subscriber's calendar moves the event and does not add a second. The UID names the installation, so a test copy's events never replace
 * those of the real one.
 */
@Path("/")
@Produces("text/calendar;charset=UTF-8")
public class CalendarResource {
    private final String installation;
    private final Auctions auctions;
    private final Interventions interventions;

    CalendarResource(
            Auctions auctions, Interventions interventions, @ConfigProperty(name = "headroom.address") URI address) {
        this.installation = address.getAuthority();
        this.auctions = auctions;
        this.interventions = interventions;
    }

    @GET
    @Path("timetable.ics")
    @Guarded(Action.READ_PUBLISHED)
    public String all() {
        return calendar(
                "Capacity auctions",
                auctions.newestFirst().stream().filter(Auction::isAnnounced).toList());
    }

    @GET
    @Path("auctions/{id}/timetable.ics")
    @Guarded(Action.READ_PUBLISHED)
    public String one(@RestPath long id) {
        Auction auction =
                auctions.findByIdOptional(id).filter(Auction::isAnnounced).orElseThrow(NotFoundException::new);
        return calendar("Capacity auction " + auction.name(), List.of(auction));
    }

    private String calendar(String name, List<Auction> listed) {
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Headroom//Timetable//EN");
        calendar.setName(name);
        for (Auction auction : listed) {
            String uid = uid(auction);
            int acts = interventions.oldestFirst(auction).size();
            Timetable timetable = auction.timetable();
            timetable.dates().forEach((milestone, at) -> {
                VEvent event = new VEvent();
                event.setUid((uid + "-" + milestone.name()).replaceAll("[^A-Za-z0-9]", "-") + "@" + installation);
                event.setSequence(timetable.number() - 1 + acts);
                event.setDateTimeStamp(Date.from(timetable.setAt()));
                event.setDateStart(Date.from(at));
                event.setSummary(auction.name() + ": " + milestone.label());
                Instant haltedAt = auction.haltedAt();
                if (haltedAt != null && at.isAfter(haltedAt)) {
                    event.setStatus(auction.isCancelled() ? Status.cancelled() : Status.tentative());
                }
                calendar.addEvent(event);
            });
        }
        return Biweekly.write(calendar).go();
    }

    /** An auction that takes the year and type of a cancelled one must not take over its events. */
    private String uid(Auction auction) {
        boolean replaces = auctions.count(
                        "startYear = ?1 and yearsAhead = ?2 and id < ?3",
                        auction.capacityYear().startYear(),
                        auction.yearsAhead(),
                        auction.id())
                > 0;
        return auction.typeAndYear() + (replaces ? "-" + auction.id() : "");
    }
}
