package io.headroom.web.clearing.bundle;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.LaterYears;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.code.CapacityYear;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.web.clearing.offer.OfferSource;
import io.headroom.web.clearing.offer.Receipt;
import io.headroom.web.clearing.run.RecordedLimits;
import io.headroom.web.clearing.run.RunUnit;
import io.headroom.web.platform.text.Json;
import io.headroom.web.setup.snapshot.PackSnapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that each unit's offer was rightly taken whole, fitted, set aside or replaced by the default offer [A10]. */
final class OfferCheck {
    private final Findings found;
    private final RunUnit unit;
    private final String offer;

    private OfferCheck(Findings found, RunUnit unit) {
        this.found = found;
        this.unit = unit;
        this.offer = "The offer of " + unit.code();
    }

    static void run(Findings found, JsonNode input) {
        JsonNode pack = Bundles.pack(input);
        JsonNode termsAtGate = Bundles.packAtGate(input).path("terms");
        Set<String> seen = new HashSet<>();

        for (JsonNode json : input.path("units")) {
            String code = json.path("code").asText();
            found.require(seen.add(code), code + " is in the run twice");
            found.guarded("The offer of " + code, () -> {
                OfferCheck check = new OfferCheck(found, Json.read(Json.write(json), RunUnit.class));
                if (Bundles.formatOf(input) == 1) {
                    check.inFormatOne(pack);
                } else {
                    check.limitsAgree(json, pack.path("terms"), termsAtGate);
                    check.inFull();
                }
                check.defaultOffer();
            });
        }
    }

    private void limitsAgree(JsonNode json, JsonNode terms, JsonNode termsAtGate) {
        RecordedLimits limits = requireNonNull(unit.limits());
        String[] repeated = {"firmOfferRequirementMw", "netExistingMw", "netNewMw", "maximumCapacityDurationYears"};
        new NamedValues()
                .put(unit.code(), json, repeated)
                .against(
                        new NamedValues().put(unit.code(), json.path("limits"), repeated),
                        "in its details",
                        "in its limits")
                .forEach(found::differs);

        found.require(
                limits.netExistingMw().add(limits.netNewMw()).compareTo(limits.grossTotalMw()) <= 0
                        && limits.firmOfferRequirementMw().compareTo(limits.netExistingMw()) <= 0,
                "The limits of " + unit.code() + " are above its Gross De-Rated Capacity");
        found.require(
                Json.canonical(limits.terms()).equals(Json.canonical(terms))
                        && limits.value(unit.currency()).existingCap().value().compareTo(unit.existingCap()) == 0
                        && (unit.limitsAtGate() == null
                                || Json.canonical(unit.limitsAtGate().terms()).equals(Json.canonical(termsAtGate))),
                "The price caps of " + unit.code() + " do not come from the Final pack");
    }

    private void inFull() {
        OfferLimits limits = requireNonNull(unit.limits()).value(unit.currency());
        List<CapacityPair> offered = unit.offered();
        List<Fault> faults = limits.faults(offered);
        boolean validAtGate = unit.limitsAtGate() != null
                && unit.limitsAtGate().value(unit.currency()).faults(offered).isEmpty();

        if (unit.fitted() != null) {
            found.require(!faults.isEmpty(), offer + " was fitted, although it is within its limits");
            found.require(validAtGate, offer + " was fitted, although it was not valid at gate closure");
            found.require(
                    unit.source() == OfferSource.OFFER
                            && Json.canonical(unit.fitted())
                                    .equals(Json.canonical(limits.fit(offered).stream()
                                            .map(Receipt.Line::of)
                                            .toList())),
                    "The fitted offer of " + unit.code() + " does not follow from its receipt and its limits");
        } else if (unit.source() == OfferSource.OFFER) {
            breaks(faults);
        } else if (unit.hasOfferSetAside()) {
            found.require(!faults.isEmpty(), notUsed());
            found.require(
                    faults.isEmpty() || !validAtGate || limits.fit(offered).isEmpty(),
                    offer + " was set aside, but it was valid at gate closure and should have been fitted");
        }
    }

    /** Format 1 fitted nothing, and does not record a unit's awards in later years. */
    private void inFormatOne(JsonNode pack) {
        Megawatts netExisting = Megawatts.of(unit.netExistingMw());
        Megawatts netNew = Megawatts.of(unit.netNewMw());
        List<CapacityPair> offered = unit.offered();
        // Taken as a Demand Side Unit, it is held to the Auction Price Cap. Its own cap is checked below.
        List<Fault> faults = new ArrayList<>(new OfferLimits(
                        unit.currency(),
                        true,
                        Megawatts.of(unit.firmOfferRequirementMw()),
                        netExisting,
                        netNew,
                        unit.maximumCapacityDurationYears(),
                        new LaterYears(
                                CapacityYear.parse(
                                                pack.at("/heading/capacityYear").asText())
                                        .orElseThrow(),
                                netExisting.plus(netNew),
                                Map.of()),
                        Json.read(Json.write(pack.path("terms")), PackSnapshot.Terms.class)
                                .value())
                .faults(offered));
        if (offered.stream()
                .anyMatch(pair -> pair.capacity() == CapacityPair.Capacity.EXISTING
                        && pair.pair().price().compareTo(unit.existingCap()) > 0)) {
            faults.add(new Fault(
                    "",
                    "An existing pair is above the unit's cap of "
                            + unit.currency().show(unit.existingCap())));
        }

        found.require(unit.fitted() == null, offer + " is fitted, which no run of format 1 did");
        if (unit.source() == OfferSource.OFFER) {
            breaks(faults);
        } else if (unit.hasOfferSetAside() && faults.isEmpty()) {
            if (unit.faults().isEmpty()
                    || offered.stream().allMatch(pair -> pair.pair().years() == 1)) {
                found.differs(notUsed());
            } else {
                found.warn(
                        offer
                                + " was set aside. Only its awards in later years could justify that, and format 1 does not record them");
            }
        }
    }

    private void defaultOffer() {
        boolean due = unit.firmOfferRequirementMw().signum() > 0;
        found.require(
                unit.source() != OfferSource.NONE || !due,
                unit.code() + " has a Firm Offer Requirement, but no offer of it entered the run");
        found.require(
                unit.source() != OfferSource.DEFAULT || due,
                unit.code() + " was given a default offer, but has no Firm Offer Requirement");
    }

    private void breaks(List<Fault> faults) {
        faults.forEach(fault -> found.differs(offer + " entered the run, but breaks its limits. " + fault.message()));
    }

    private String notUsed() {
        return unit.code() + " has a valid receipt that was not used";
    }
}
