package io.headroom.web.api;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.auction.PairResult;
import io.headroom.core.auction.Reason;
import io.headroom.core.quantity.Currency;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.web.clearing.offer.OfferSource;
import io.headroom.web.clearing.offer.OfferingUnit;
import io.headroom.web.clearing.offer.OfferingUnits;
import io.headroom.web.clearing.offer.Receipt;
import io.headroom.web.clearing.offer.SubmitOffer;
import io.headroom.web.clearing.results.OwnResults;
import io.headroom.web.clearing.run.RunRecord;
import io.headroom.web.clearing.run.RunUnit;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.access.Guarded;
import io.headroom.web.platform.access.Viewer;
import io.headroom.web.platform.calculation.JsonFields;
import io.headroom.web.platform.page.Links;
import io.headroom.web.platform.text.Json;
import io.headroom.web.setup.auction.AuctionGate;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * The API routes through which a participant reads, submits and withdraws offers, and reads their own auction results.
 */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class OfferApi {
    /**
     * A unit's offer and its limits. {@code pairs} are the pairs that were submitted, and {@code source} says which
     * offer would enter an auction run.
     */
    record OfferJson(
            String unit,
            Currency currency,
            LimitsJson limits,
            int version,
            List<Receipt.Line> pairs,
            List<String> faults,
            OfferSource source,
            @Nullable List<Receipt.Line> fittedPairs) {
        static OfferJson of(OfferingUnit offeringUnit) {
            OfferLimits limits = offeringUnit.limits();
            return new OfferJson(
                    offeringUnit.unit().code(),
                    limits.currency(),
                    new LimitsJson(
                            limits.firmOfferRequirement().decimal(),
                            limits.netExisting().decimal(),
                            limits.netNew().decimal(),
                            limits.existingCap().value(),
                            limits.newCap().value(),
                            limits.maximumCapacityDurationYears(),
                            offeringUnit.isExempt(),
                            limits.existingYears()),
                    offeringUnit.revision(),
                    offeringUnit.receipt() == null
                            ? List.of()
                            : offeringUnit.receipt().pairs(),
                    offeringUnit.faults(),
                    offeringUnit.source(),
                    offeringUnit.fitted().isEmpty()
                            ? null
                            : offeringUnit.fitted().stream()
                                    .map(Receipt.Line::of)
                                    .toList());
        }
    }

    record LimitsJson(
            BigDecimal firmOfferRequirementMw,
            BigDecimal netExistingMw,
            BigDecimal netNewMw,
            BigDecimal existingCap,
            BigDecimal newCap,
            int maximumCapacityDurationYears,
            boolean exempt,
            int existingYears) {}

    record ResultsJson(
            int run,
            boolean approved,
            BigDecimal clearingPrice,
            BigDecimal clearedMw,
            BigDecimal annualPaymentEuro,
            List<PairJson> pairs,
            List<ReceiptJson> receipts) {}

    record ReceiptJson(String unit, String receipt, String sha256, boolean fitted, boolean setAside) {
        static ReceiptJson of(RunUnit unit) {
            return new ReceiptJson(
                    unit.code(),
                    requireNonNull(unit.receipt()).receipt(),
                    requireNonNull(unit.receiptSha256()),
                    unit.fitted() != null,
                    unit.hasOfferSetAside());
        }
    }

    record PairJson(
            String unit,
            int pair,
            OfferSource source,
            CapacityPair.Capacity capacity,
            Currency currency,
            BigDecimal price,
            BigDecimal mw,
            int years,
            BigDecimal clearedMw,
            @Nullable BigDecimal paymentPrice,
            Reason reason,
            String explanation) {
        static PairJson of(RunRecord.Line line) {
            PairResult result = line.result();
            return new PairJson(
                    line.unit().code(),
                    result.number(),
                    line.unit().source(),
                    line.capacity(),
                    line.unit().currency(),
                    result.pair().price(),
                    result.pair().mw().decimal(),
                    result.pair().years(),
                    result.cleared().decimal(),
                    result.paymentPrice(),
                    result.reason(),
                    result.explanation());
        }
    }

    private final Viewer viewer;
    private final OwnRecords own;
    private final AuctionGate auctions;
    private final OfferingUnits offeringUnits;
    private final SubmitOffer submit;
    private final SubmitOnce submitted;
    private final OwnResults results;

    OfferApi(
            Viewer viewer,
            OwnRecords own,
            AuctionGate auctions,
            OfferingUnits offeringUnits,
            SubmitOffer submit,
            SubmitOnce submitted,
            OwnResults results) {
        this.viewer = viewer;
        this.own = own;
        this.auctions = auctions;
        this.offeringUnits = offeringUnits;
        this.submit = submit;
        this.submitted = submitted;
        this.results = results;
    }

    @GET
    @Path("api/v1/auctions/{id}/offers")
    @Guarded(Action.READ_OWN_OFFERS)
    public String list(@RestPath long id, @BeanParam Paging paging) {
        return paging.of(offeringUnits.own(viewer.actor(), auctions.read(viewer.actor(), id)), OfferJson::of);
    }

    @GET
    @Path("api/v1/auctions/{id}/offers/{unit}")
    @Guarded(Action.READ_OWN_OFFERS)
    public String show(@RestPath long id, @RestPath String unit) {
        return Json.write(OfferJson.of(offeringUnit(viewer.actor(), id, unit)));
    }

    @POST
    @Path("api/v1/auctions/{id}/offers/{unit}/submissions")
    @Consumes(MediaType.APPLICATION_JSON)
    @Guarded(Action.SUBMIT_OFFER)
    public Response submit(
            @RestPath long id,
            @RestPath String unit,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            InputStream body,
            UriInfo address) {
        JsonNode json = JsonBody.parse(body);
        Actor actor = viewer.actor();
        return receipt(id, unit, submitted.once(actor, key, address.getPath(), json, () -> {
            OfferingUnit offeringUnit = offeringUnit(actor, id, unit);
            return submit.run(
                            actor,
                            offeringUnit.application().id(),
                            "" + offeringUnit.revision(),
                            JsonBody.read(json, fields -> pairs(fields, offeringUnit)))
                    .number();
        }));
    }

    @POST
    @Path("api/v1/auctions/{id}/offers/{unit}/withdrawal")
    @Guarded(Action.WITHDRAW_OFFER)
    public Response withdraw(
            @RestPath long id,
            @RestPath String unit,
            @RestHeader(SubmitOnce.KEY) @Nullable String key,
            UriInfo address) {
        Actor actor = viewer.actor();
        return receipt(id, unit, submitted.once(actor, key, address.getPath(), Json.object(), () -> {
            OfferingUnit offeringUnit = offeringUnit(actor, id, unit);
            return submit.withdraw(actor, offeringUnit.application().id(), "" + offeringUnit.revision())
                    .number();
        }));
    }

    /** Returns an offer's receipt, as exactly the bytes whose SHA-256 is on record. */
    @GET
    @Path("api/v1/auctions/{id}/offers/{unit}/submissions/{number}")
    @Guarded(Action.READ_OWN_OFFERS)
    public String receipt(@RestPath long id, @RestPath String unit, @RestPath int number) {
        return offeringUnits.receipt(viewer.actor(), own.application(viewer.actor(), id, unit), number);
    }

    @GET
    @Path("api/v1/auctions/{id}/results/own")
    @Guarded(Action.READ_OWN_RESULTS)
    public String results(@RestPath long id) {
        OwnResults.Released released = results.of(viewer.actor(), id);
        OwnResults.View view = released.view();
        if (view == null) {
            throw new Refusal(
                    "",
                    released.run() == null
                            ? "No results have been released"
                            : "The provisional results were sent back, and no longer stand");
        }
        Run run = requireNonNull(released.run());
        return Json.write(new ResultsJson(
                run.number(),
                run.status() == RunStatus.APPROVED,
                view.price(),
                view.total().cleared().decimal(),
                view.total().euro(),
                view.units().stream()
                        .flatMap(unit -> unit.lines().stream())
                        .map(PairJson::of)
                        .toList(),
                view.receipted().stream().map(ReceiptJson::of).toList()));
    }

    private Response receipt(long id, String unit, SubmitOnce.Outcome outcome) {
        return outcome.answer(
                Links.apiOfferSubmission(id, unit, outcome.version()).path(), receipt(id, unit, outcome.version()));
    }

    private static List<CapacityPair> pairs(JsonFields offer, OfferingUnit offeringUnit) {
        Currency stated = offer.optionalChoice("currency", Currency.class);
        if (stated != null && stated != offeringUnit.limits().currency()) {
            offer.fault(
                    "currency", "The unit offers in " + offeringUnit.limits().currency());
        }
        return offer.require("pairs")
                .objects(
                        "pairs",
                        pair -> new CapacityPair(
                                requireNonNullElse(
                                        pair.require("capacity")
                                                .optionalChoice("capacity", CapacityPair.Capacity.class),
                                        CapacityPair.Capacity.EXISTING),
                                new Offer.Pair(
                                        pair.number("price"),
                                        pair.require("mw").megawatts("mw"),
                                        pair.require("flexible").flag("flexible"),
                                        (offeringUnit.newMayLastYears()
                                                                && pair.optionalChoice(
                                                                                "capacity", CapacityPair.Capacity.class)
                                                                        == CapacityPair.Capacity.NEW
                                                        ? pair.require("years")
                                                        : pair)
                                                .whole("years", 1))));
    }

    private OfferingUnit offeringUnit(Actor actor, long id, String unit) {
        return offeringUnits.own(actor, own.application(actor, id, unit));
    }
}
