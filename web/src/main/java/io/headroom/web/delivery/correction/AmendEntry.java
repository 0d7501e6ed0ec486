package io.headroom.web.delivery.correction;

import io.headroom.core.quantity.Limits;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Faults;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.award.Cause;
import io.headroom.persistence.clearing.award.Register;
import io.headroom.persistence.clearing.award.RegisterEntry;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.clearing.award.OpenAuctions;
import io.headroom.web.delivery.project.Projects;
import io.headroom.web.delivery.project.RecordAssessment;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import io.headroom.web.platform.form.Reasons;
import io.headroom.web.platform.inbox.Notification;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.registration.unit.MarketUnitGate;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The regulator amends the MW or the price of a register entry, or of every year of its award. The reasons are public, and the auction's results carry a notice. */
@ApplicationScoped
public class AmendEntry {
    /** Zero MW cancels the entry. */
    public record Amendment(Megawatts mw, BigDecimal paymentPrice, boolean everyYear, String reasons) {
        /** Returns the MW of one year of the award. Only what differs from the entry that was opened is changed, and a cancelled year stays cancelled. */
        public Megawatts mwOf(RegisterEntry year, RegisterEntry opened) {
            return mw.equals(opened.terms().mw()) || (year.isCancelled() && !opened.isCancelled())
                    ? year.terms().mw()
                    : mw;
        }

        public BigDecimal priceOf(RegisterEntry year, RegisterEntry opened) {
            return paymentPrice.compareTo(opened.terms().paymentPrice()) == 0
                    ? year.terms().paymentPrice()
                    : paymentPrice;
        }

        List<Fault> faults() {
            Faults faults = new Faults();
            faults.upTo("mw", "The award", mw.decimal(), Limits.PLANT_MW, " MW");
            faults.price("price", "The price", paymentPrice);
            return faults.list();
        }
    }

    private final Register register;
    private final MarketUnitGate units;
    private final RoomForAwards room;
    private final Projects projects;
    private final RecordAssessment recordAssessment;
    private final OpenAuctions openAuctions;
    private final MarketClock clock;
    private final AuditTrail audit;

    AmendEntry(
            Register register,
            MarketUnitGate units,
            RoomForAwards room,
            Projects projects,
            RecordAssessment recordAssessment,
            OpenAuctions openAuctions,
            MarketClock clock,
            AuditTrail audit) {
        this.register = register;
        this.units = units;
        this.room = room;
        this.projects = projects;
        this.recordAssessment = recordAssessment;
        this.openAuctions = openAuctions;
        this.clock = clock;
        this.audit = audit;
    }

    public static String revision(List<RegisterEntry> award) {
        return ""
                + award.stream()
                        .mapToInt(entry ->
                                entry.amendments().size() + entry.statuses().size())
                        .sum();
    }

    @Transactional
    public void run(Actor actor, long entryId, String revision, Amendment to) {
        actor.require(Action.CORRECT_RECORD);
        RegisterEntry named = register.findByIdOptional(entryId).orElseThrow(NotFoundException::new);
        register.lockAll();
        MarketUnit unit = units.lock(actor, Action.CORRECT_RECORD, named.unit().id());
        List<RegisterEntry> award = register.awardOf(named);
        Conflict.unlessSame(
                revision,
                revision(award),
                "The entry changed while you had this page open, so nothing was saved. Check it again");
        Map<RegisterEntry, Amendment> years = new LinkedHashMap<>();
        award.stream()
                .filter(entry -> to.everyYear() || entry.id() == entryId)
                .forEach(entry -> years.put(
                        entry, new Amendment(to.mwOf(entry, named), to.priceOf(entry, named), false, to.reasons())));
        years.entrySet()
                .removeIf(year ->
                        year.getKey().terms().mw().equals(year.getValue().mw())
                                && year.getKey()
                                                .terms()
                                                .paymentPrice()
                                                .compareTo(year.getValue().paymentPrice())
                                        == 0);
        List<RegisterEntry> changed = List.copyOf(years.keySet());
        List<RegisterEntry> resized = changed.stream()
                .filter(entry -> !entry.terms().mw().equals(to.mwOf(entry, named)))
                .toList();
        List<RegisterEntry> risen = resized.stream()
                .filter(entry -> to.mw().isAbove(entry.terms().mw()))
                .toList();
        check(to, changed, resized, risen);
        if (to.mw().isZero()
                && projects.find(unit).stream()
                        .flatMap(project -> project.awards().stream())
                        .anyMatch(held -> resized.containsAll(held.entries())
                                && held.events().lodged().signum() > 0)) {
            throw new Refusal(
                    "mw",
                    "Performance security is held for this award. The System Operators must first release it, or record it as 0");
        }
        RegisterEntry.Terms was = named.terms();
        Instant now = clock.now();
        years.forEach((entry, year) -> entry.amend(year.mw(), year.paymentPrice(), now, actor.name(), to.reasons()));
        room.require(risen.stream().filter(entry -> !entry.mw().isZero()).toList());
        if (!resized.isEmpty()) {
            projects.find(unit)
                    .ifPresent(
                            project -> recordAssessment.again(project, now, "Register entry " + entryId + " amended"));
        }
        audit.record(
                actor,
                Action.CORRECT_RECORD,
                new Change(
                                RecordType.DELIVERY,
                                unit.id(),
                                "Amended the award in " + named.auctionName() + " for "
                                        + changed.get(0)
                                                .capacityYear()
                                                .through(changed.get(changed.size() - 1)
                                                        .capacityYear())
                                        + ", from " + was.mw() + " MW at "
                                        + was.currency().show(was.paymentPrice())
                                        + " to " + to.mw() + " MW at "
                                        + was.currency().show(to.paymentPrice()))
                        .because(to.reasons()),
                openAuctions.told(
                        resized.stream().map(RegisterEntry::capacityYear).toList(),
                        Notification.toMarket(
                                "An award to " + unit.name() + " has been corrected", Links.registerEntry(entryId))));
    }

    private static void check(
            Amendment to, List<RegisterEntry> changed, List<RegisterEntry> resized, List<RegisterEntry> risen) {
        Faults faults = new Faults();
        faults.addAll("", to.faults());
        if (changed.isEmpty()) {
            faults.add("", "Neither the MW nor the price differs from the register");
        }
        // What an entry kept was calculated from its MW. An imported state has no settlement to set aside.
        if (resized.stream()
                .flatMap(entry -> Stream.ofNullable(entry.status())
                        .filter(status -> status.cause() != Cause.IMPORT
                                && (status.isLoss() || (status.fate() != null && risen.contains(entry)))))
                .findAny()
                .isPresent()) {
            faults.add("mw", "The award has been settled on its present MW. Set that settlement aside first");
        }
        faults.refuseIfAny();
        Reasons.require(to.reasons(), "the amendment");
    }
}
