package io.headroom.web.overview.home;

import io.headroom.persistence.clearing.run.Run;
import io.headroom.persistence.clearing.run.RunStatus;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.clearing.offer.OfferingUnit;
import io.headroom.web.platform.page.Formats;
import io.headroom.web.platform.page.Links;
import java.util.List;

/** Lists a participant's tasks on offers and results in one auction, from the publication of the Final pack onwards. */
public record OfferAgenda(Auction auction, Stage stage, List<OfferingUnit> offeringUnits) {
    /** The units that have capacity but no valid offer. The list is empty unless offers are open. */
    public List<OfferingUnit> lacking() {
        return offeringUnits.stream()
                .filter(offeringUnit ->
                        stage == Stage.OFFERS && offeringUnit.hasCapacity() && !offeringUnit.hasValidOffer())
                .toList();
    }

    void addTo(Agenda.Adder add, Agenda.Adder secret) {
        long invalid = offeringUnits.stream()
                .filter(offeringUnit -> !offeringUnit.faults().isEmpty()
                        && offeringUnit.fitted().isEmpty())
                .count();
        long fitted = offeringUnits.stream()
                .filter(offeringUnit -> !offeringUnit.fitted().isEmpty())
                .count();
        if (fitted > 0 && !stage.hasReached(Stage.RELEASED)) {
            secret.item(
                    "See how your offers were fitted",
                    "The limits of " + Formats.of(fitted, "offer") + " changed after gate closure",
                    Links.ownOffers(auction.id()),
                    Milestone.RESULTS);
        }
        long missing = offeringUnits.stream()
                .filter(offeringUnit ->
                        offeringUnit.hasCapacity() && offeringUnit.offered().isEmpty())
                .count();
        if (invalid > 0 && !stage.hasReached(Stage.RELEASED)) {
            secret.item(
                    stage == Stage.OFFERS
                            ? "Replace offers that are no longer valid"
                            : "Read why offers are no longer valid",
                    "A reissued pack, a ruling or a changed decision keeps " + Formats.of(invalid, "offer")
                            + " out of the run",
                    Links.ownOffers(auction.id()),
                    stage == Stage.OFFERS ? Milestone.GATE_CLOSURE : Milestone.RESULTS);
        }
        long threatened = offeringUnits.stream()
                .filter(offeringUnit -> !offeringUnit.comingFaults().isEmpty())
                .count();
        if (threatened > 0 && stage == Stage.OFFERS) {
            secret.item(
                    "Check offers whose limits are changing",
                    "A decision that must be made again would make " + Formats.of(threatened, "offer") + " invalid",
                    Links.ownOffers(auction.id()),
                    Milestone.GATE_CLOSURE);
        }
        if (missing > 0 && stage == Stage.FINAL_PACK) {
            add.item(
                    "Prepare your offers",
                    "See the limits of " + Formats.of(missing, "unit"),
                    Links.ownOffers(auction.id()),
                    Milestone.OFFERS_OPEN);
        }
        if (missing > 0 && stage == Stage.OFFERS) {
            add.item(
                    "Submit offers",
                    Formats.of(missing, "unit") + " with no offer",
                    Links.ownOffers(auction.id()),
                    Milestone.GATE_CLOSURE);
        }
        Run run = auction.run();
        if (!offeringUnits.isEmpty()
                && run != null
                && run.status() == RunStatus.SENT_BACK
                && run.releasedAt() != null) {
            add.item(
                    "Your provisional results no longer stand",
                    "The Regulatory Authorities sent them back",
                    Links.ownResults(auction.id()),
                    Milestone.RESULTS);
        }
        if (!offeringUnits.isEmpty() && stage == Stage.RELEASED) {
            add.item(
                    "Read your provisional results",
                    "They are with the Regulatory Authorities",
                    Links.ownResults(auction.id()),
                    Milestone.RESULTS);
        }
    }
}
