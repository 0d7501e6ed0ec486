package io.headroom.web.delivery.mix;

import io.headroom.core.code.CapacityYear;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.Qualification;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Fault;
import io.headroom.core.working.Refusal;
import io.headroom.core.working.Warning;
import io.headroom.core.working.Worked;
import io.headroom.persistence.delivery.mix.MixProposal;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.web.platform.text.Digest;
import io.headroom.web.qualification.application.Questions;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The generators that make up an aggregated Capacity Market Unit (its mix), and the Awarded Capacity that they must
 * cover.
 *
 * @param qualification the application under which the unit last qualified, whose de-rating factors apply
 * @param generators the generators that are registered with the unit, whether or not they are in the mix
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

    /** The mix in force: the last proposal to take effect since the unit qualified, or else the mix that qualified. A generator that has since been removed from the unit provides nothing, and is left out. */
    public Answers inForce() {
        Answers last = inForce(qualification, proposals);
        return new Answers(
                last.durationYears(),
                last.all().stream()
                        .filter(answer -> isRegistered(answer.subject()))
                        .toList());
    }

    /** Warns about each generator that was in the mix, and has been removed from the unit. */
    List<Warning> removed() {
        return inForce(qualification, proposals).subjects().stream()
                .filter(subject -> !isRegistered(subject))
                .map(subject ->
                        new Warning(subject.name(), "It has been removed from the unit, so it no longer counts."))
                .toList();
    }

    private boolean isRegistered(Subject subject) {
        return subject.kind() != UnitKind.AGGREGATED
                || generators.stream()
                        .anyMatch(generator -> generator.subject().plant().equals(subject.plant()));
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
     * Warns about each plant that gives more than it qualified with, because nobody has assessed that. What the operator has already agreed to, in the mix in force, is left out. */
    List<Warning> beyondQualified(Answers mix) {
        return mix.plants().stream()
                .filter(plant -> !beyond(plant, inForce()).isEmpty())
                .flatMap(plant -> beyond(plant, qualification.qualifiedAnswers()).stream()
                        .map(message -> new Warning(plant.subject().name(), message)))
                .toList();
    }

    private static List<String> beyond(Answer plant, Answers other) {
        return plant.total()
                .beyond(other.about(plant.subject()).map(Answer::total).orElse(Size.NONE), other.durationYears());
    }

    /**
     * Calculates how far a mix falls short of the Awarded Capacity. Throws a {@link Refusal} if the mix cannot be
     * de-rated with the pack.
     */
    Worked<Megawatts> shortfallOf(Answers mix) {
        try {
            // A unit must have a generator to be de-rated, so an empty mix is taken as one generator of no MW.
            Answers sized = mix.all().isEmpty()
                    ? new Answers(
                            1,
                            List.of(Answer.ofSizes(
                                    qualification.qualifiedAnswers().subjects().get(0), Size.NONE, Size.NONE)))
                    : mix;
            return factors.mixShortfall(sized.unit(unit().code(), toCover(), false));
        } catch (Refusal unfit) {
            throw new Refusal(unfit.faults().stream().map(Fault::withoutPath).toList());
        }
    }
}
