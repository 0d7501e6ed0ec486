package io.headroom.web.clearing.award;

import static java.util.Objects.requireNonNull;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.platform.access.Company;
import io.headroom.persistence.registration.sale.Sale;
import io.headroom.persistence.registration.sale.Sales;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A register entry as it stood at one time, with the company that then owned its unit. */
public record RegisterLine(RegisterEntry entry, RegisterEntry.Terms terms, Megawatts mw, String status, Company owner) {
    /** One public step in an entry's history, with the MW that it left. */
    public record Event(Instant at, String what, Megawatts mw, String reasons) {}

    public static RegisterLine of(RegisterEntry entry, Instant time, Sales.Owners owners) {
        return new RegisterLine(
                entry, entry.termsAt(time), entry.mwAt(time), entry.statusTextAt(time), owners.at(entry.unit(), time));
    }

    /** Lists all that has happened to an entry, oldest first. Only an amendment's reasons are public. */
    public static List<Event> history(RegisterEntry entry, Sales.Owners owners) {
        RegisterEntry.Terms first = entry.firstTerms();
        List<Event> events = new ArrayList<>(List.of(new Event(
                entry.awardedAt(),
                "Awarded to " + owners.at(entry.unit(), entry.awardedAt()).name() + " in " + entry.auctionName()
                        + ", at " + first.currency().show(first.paymentPrice()),
                first.mw(),
                "")));
        if (entry.imported() != null) {
            events.add(new Event(entry.enteredAt(), "Imported by the System Operators", first.mw(), ""));
        }
        entry.statuses()
                .forEach(status -> events.add(new Event(
                        status.at(),
                        (status.cause() == Cause.SET_ASIDE ? status.cause().label() + ". " : "") + status.label(),
                        status.remaining(),
                        "")));
        entry.moves()
                .forEach(move -> events.add(new Event(
                        move.at(), "Moved with its unit to " + move.node().label(), entry.mwAt(move.at()), "")));
        entry.amendments()
                .forEach(amended -> events.add(new Event(
                        amended.at(),
                        "Amended by the Regulatory Authorities to " + amended.mw() + " MW at "
                                + first.currency().show(amended.paymentPrice()),
                        entry.mwAt(amended.at()),
                        amended.reasons())));
        for (Sale sale : owners.of(entry.unit())) {
            Instant at = requireNonNull(sale.endedAt());
            if (!at.isBefore(entry.awardedAt())) {
                events.add(new Event(at, "Sold with its unit to " + sale.buyer().name(), entry.mwAt(at), ""));
            }
        }
        events.sort(Comparator.comparing(Event::at));
        return events;
    }
}
