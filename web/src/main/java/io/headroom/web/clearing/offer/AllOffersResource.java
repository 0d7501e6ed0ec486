package io.headroom.web.clearing.offer;

import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.ByClient;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.page.Redirect;
import io.headroom.web.platform.page.Site;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.setup.auction.AuctionGate;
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
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;

/** Serves the page on which a participant types, checks and submits the offers of all its units at once. */
@Path("/")
@Produces(Site.HTML)
public class AllOffersResource {
    /** A longer page would be harder to work with than a spreadsheet. */
    static final int MOST_UNITS = 100;

    /** Holds the version of the unit's offer that the page was drawn from. */
    private static final String VERSION = "version";

    @CheckedTemplate(basePath = "clearing/offer")
    static class Templates {
        static native TemplateInstance all(
                Auction auction, List<OfferFields> units, Map<Long, OfferingUnit> last, Form form);

        static native TemplateInstance checkAll(
                Auction auction, List<Changed> changed, List<OfferingUnit> unpriced, String stake, Form form);
    }

    /** An offer that differs from the one that stands. */
    public record Changed(OfferingUnit unit, OfferPreview preview, String revision) {}

    private final Viewer viewer;
    private final AuctionGate gate;
    private final Auctions auctions;
    private final OfferingUnits offeringUnits;
    private final SaveOfferDraft drafts;
    private final SubmitOffer submit;
    private final MarketClock clock;

    AllOffersResource(
            Viewer viewer,
            AuctionGate gate,
            Auctions auctions,
            OfferingUnits offeringUnits,
            SaveOfferDraft drafts,
            SubmitOffer submit,
            MarketClock clock) {
        this.viewer = viewer;
        this.gate = gate;
        this.auctions = auctions;
        this.offeringUnits = offeringUnits;
        this.drafts = drafts;
        this.submit = submit;
        this.clock = clock;
    }

    @GET
    @Path("auctions/{id}/offers/all")
    @ByClient
    @Guarded(Action.DRAFT_OFFER)
    public TemplateInstance show(@RestPath long id) {
        Auction auction = gate.before(viewer.actor(), Action.DRAFT_OFFER, id);
        List<OfferingUnit> units = units(auction, any -> true);
        Map<Long, SaveOfferDraft.Saved> saved = drafts.of(units);
        Form form = Form.empty();
        units.forEach(unit -> OfferForm.write(
                        part(form, unit), unit, saved.get(unit.application().id()))
                .set(VERSION, unit.revision()));
        return page(auction, units, form);
    }

    @POST
    @Path("auctions/{id}/offers/all")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Guarded(Action.DRAFT_OFFER)
    public Response submit(@RestPath long id, MultivaluedMap<String, String> posted) {
        return clock.held(() -> {
            Auction auction = gate.read(viewer.actor(), id);
            Predicate<OfferingUnit> wasShown =
                    unit -> posted.containsKey(part(Form.empty(), unit).name(VERSION));
            List<OfferingUnit> units = units(auction, wasShown);
            Form form = OfferForm.posted(
                    posted,
                    whole -> units.stream().map(unit -> part(whole, unit)).toList());
            form.read(() -> gate.now(Action.DRAFT_OFFER, auction));
            List<OfferFields> typed = fields(units, form);
            List<Changed> changed = form.pressed("refresh") || form.pressed("draft") ? List.of() : changed(typed);
            if (!form.pressed("refresh") && !form.pressed("draft") && changed.isEmpty() && !form.hasErrors()) {
                form.reject(
                        "",
                        "Nothing differs from the offers that stand. Give a price for at least one unit, or change one");
            }
            return form.submit(
                    () -> act(auction, typed, changed, form), () -> page(auction, units(auction, wasShown), form));
        });
    }

    private Response act(Auction auction, List<OfferFields> typed, List<Changed> changed, Form form) {
        if (form.pressed("refresh")) {
            return Response.ok(
                            page(auction, typed.stream().map(OfferFields::unit).toList(), form))
                    .build();
        }
        if (form.pressed("draft")) {
            drafts.run(
                    viewer.actor(),
                    typed.stream()
                            .filter(each -> each.differsFrom(each.draft()))
                            .map(each -> Map.entry(each.unit(), each.typed()))
                            .toList());
            return Redirect.to(
                    Links.ownOffers(auction.id()),
                    "Your changes are saved as drafts. A draft is not an offer until it is submitted.");
        }
        if (!form.pressed("submit")) {
            return Response.ok(Templates.checkAll(
                            auction,
                            changed,
                            typed.stream()
                                    .filter(each ->
                                            !each.isPriced() && !each.unit().hasValidOffer())
                                    .map(OfferFields::unit)
                                    .toList(),
                            stake(changed),
                            form))
                    .build();
        }
        submit.several(
                viewer.actor(),
                changed.stream()
                        .map(each -> Map.entry(
                                new SubmitOffer.Given(
                                        each.unit().application().id(),
                                        each.preview().pairs()),
                                each.revision()))
                        .toList());
        return Redirect.to(
                Links.ownOffers(auction.id()),
                Formats.of(changed.size(), "offer") + " submitted. Each unit's page has its receipt.");
    }

    /** A unit with no price is left alone. So is one whose rows are those of its offer. */
    private static List<Changed> changed(List<OfferFields> typed) {
        List<Changed> changed = new ArrayList<>();
        for (OfferFields fields : typed.stream().filter(OfferFields::isPriced).toList()) {
            OfferingUnit unit = fields.unit();
            if (fields.differsFrom(null)) {
                if (!fields.form().is(VERSION, "" + unit.revision())) {
                    fields.form()
                            .set(VERSION, unit.revision())
                            .reject(
                                    "pairs",
                                    "A colleague changed this offer while you had this page open. Go on only if you mean to replace it");
                }
                changed.add(new Changed(
                        unit,
                        new OfferPreview(unit.limits(), OfferForm.read(fields.form(), unit), List.of()),
                        fields.form().value(VERSION)));
            }
        }
        return changed;
    }

    private static String stake(List<Changed> changed) {
        return changed.stream().map(each -> each.preview().mw()).reduce(Megawatts.ZERO, Megawatts::plus) + " MW in "
                + Formats.of(changed.size(), "offer")
                + " will be submitted. If it all clears, it earns at least "
                + changed.stream()
                        .map(Changed::preview)
                        .collect(Collectors.groupingBy(
                                preview -> preview.limits().currency(),
                                TreeMap::new,
                                Collectors.reducing(BigDecimal.ZERO, OfferPreview::yearly, BigDecimal::add)))
                        .entrySet()
                        .stream()
                        .map(sum -> sum.getKey().show(sum.getValue()))
                        .collect(Collectors.joining(" and "))
                + " in the first year.";
    }

    private List<OfferingUnit> units(Auction auction, Predicate<OfferingUnit> wanted) {
        List<OfferingUnit> units = offeringUnits.own(viewer.actor(), auction).stream()
                .filter(OfferingUnit::hasCapacity)
                .filter(wanted)
                .toList();
        if (units.size() > MOST_UNITS) {
            throw new Refusal(
                    "",
                    "You have more than " + MOST_UNITS
                            + " units, which is too many for one page. Upload their offers from a spreadsheet");
        }
        return units;
    }

    private List<OfferFields> fields(List<OfferingUnit> units, Form form) {
        Map<Long, SaveOfferDraft.Saved> saved = drafts.of(units);
        return units.stream()
                .map(unit -> new OfferFields(
                        unit, part(form, unit), saved.get(unit.application().id()), 1))
                .toList();
    }

    private TemplateInstance page(Auction auction, List<OfferingUnit> units, Form form) {
        return Templates.all(auction, fields(units, form), lastOffers(auction), form);
    }

    /** Returns the offers that the user's companies made in the auction before this one, by Capacity Market Unit. */
    private Map<Long, OfferingUnit> lastOffers(Auction auction) {
        return auctions.newestFirst().stream()
                .filter(other -> other.hasFinalPack()
                        && !other.isCancelled()
                        && other.gateClosure().isBefore(auction.gateClosure()))
                .max(Comparator.comparing(Auction::gateClosure))
                .stream()
                .flatMap(before -> offeringUnits.own(viewer.actor(), before).stream())
                .filter(unit -> !unit.offered().isEmpty())
                .collect(Collectors.toMap(unit -> unit.unit().id(), unit -> unit));
    }

    private static Form part(Form form, OfferingUnit unit) {
        return form.at("offer" + unit.application().id()).called(unit.unit().name());
    }
}
