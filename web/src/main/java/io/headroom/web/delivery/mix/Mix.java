package io.headroom.web.delivery.mix;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import io.headroom.persistence.delivery.mix.MixProposal;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.qualification.application.Questions;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The generators that make up an aggregated Capacity Market Unit (its mix), and the Awarded Capacity that they must
 * cover.
 *
 * @param qualification the application under which the unit last qualified, whose de-rating factors apply
 * @param generators the generators in the mix now, and any others that qualified or are registered with the unit
 * @param awarded the Awarded Capacity in each Capacity Year, starting with the current year
 * @param proposals the proposed changes to the mix, newest first
 */
public record Mix(
        Application qualification,
        Qualification factors,
        List<Questions> generators,
        SortedMap<CapacityYear, Megawatts> awarded,
        List<MixProposal> proposals) {
    public MarketUnit unit() {
        return qualification.marketUnit();
    }

    /** The mix in force: the last proposal to take effect since the unit qualified, or else the mix that qualified. */
    public Answers inForce() {
        return inForce(qualification, proposals);
    }

    static Answers inForce(Application qualification, List<MixProposal> proposals) {
        return proposals.stream()
                .filter(proposal ->
                        proposal.tookEffect() && proposal.qualification().id() == qualification.id())
                .findFirst()
                .map(MixProposal::mix)
                .orElseGet(() -> qualification.qualifiedAnswers());
    }

    public @Nullable MixProposal pending() {
        return proposals.stream().findFirst().filter(MixProposal::lacksRuling).orElse(null);
    }

    public Megawatts toCover() {
        return Qualification.mixMustCover(awarded.values());
    }

    public String revision() {
        return Digest.of(List.of(qualification.id(), proposals.size(), pending() == null, toCover())
                .toString());
    }

    /**
     * Warns about each plant that is larger than it was when the unit qualified, because nobody has assessed the extra
     * MW.
     */
    List<Warning> beyondQualified(Answers mix) {
        Answers qualified = qualification.qualifiedAnswers();
        return mix.plants().stream()
                .flatMap(plant -> {
                    Megawatts reviewed = qualified
                            .about(plant.subject())
                            .map(answer -> answer.total().mw())
                            .orElse(Megawatts.ZERO);
                    return plant.total().mw().isAbove(reviewed)
                            ? Stream.of(new Warning(
                                    plant.subject().name(),
                                    "It is given as " + plant.total().mw() + " MW, of which " + reviewed
                                            + " MW has qualified."))
                            : Stream.empty();
                })
                .toList();
    }

    /**
     * Calculates how far a mix falls short of the Awarded Capacity. Throws a {@link Refusal} if the mix cannot be
     * de-rated with the pack.
     */
    Worked<Megawatts> shortfallOf(Answers mix) {
        try {
            return factors.mixShortfall(mix.unit(unit().code(), toCover(), false));
        } catch (Refusal unfit) {
            throw new Refusal(unfit.faults().stream().map(Fault::withoutPath).toList());
        }
    }
}
