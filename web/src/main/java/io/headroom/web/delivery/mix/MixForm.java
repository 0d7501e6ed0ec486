package io.headroom.web.delivery.mix;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.UnitKind;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Answers;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.page.Listing;
import io.headroom.web.qualification.application.AnswerListing;
import io.headroom.web.qualification.application.Questions;
import io.headroom.web.qualification.application.SizeForm;
import java.util.List;
import java.util.stream.Stream;

/**
 * Fills in and reads the form that asks which generators are in a mix, and the size of each. In a combined Capacity
 * Market Unit, the other units stay as they qualified.
 */
final class MixForm {
    static final List<CapacityPair.Capacity> CAPACITIES = List.of(CapacityPair.Capacity.values());

    private MixForm() {}

    static Form write(Mix mix) {
        Form form = Form.empty().revision(mix.revision());
        Answers now = mix.inForce();
        now.plants()
                .forEach(answer -> SizeForm.write(form.at(answer.subject().key()), answer.total(), now.durationYears())
                        .set("in", true)
                        .set(
                                "capacity",
                                answer.plant().hasNewCapacity()
                                        ? CapacityPair.Capacity.NEW
                                        : CapacityPair.Capacity.EXISTING));
        return form;
    }

    static Answers read(Form form, Mix mix) {
        Answers now = mix.inForce();
        List<Answer> generators = mix.generators().stream()
                .filter(generator -> form.at(generator.subject().key()).checked("in"))
                .map(generator -> generator(form.at(generator.subject().key()), generator, mix))
                .toList();
        if (generators.isEmpty()) {
            form.reject("", "Keep at least one generator in the mix");
        }
        return new Answers(
                now.durationYears(),
                Stream.concat(
                                generators.stream(),
                                now.all().stream()
                                        .filter(answer -> answer.subject().kind() != UnitKind.AGGREGATED))
                        .toList());
    }

    static Listing listing(Answers mix) {
        return AnswerListing.ofSizes(mix, "Initial Capacity");
    }

    /**
     * Reads one generator. Its split into Existing and New Capacity matters because only New Capacity takes a run-hour
     * factor. For a generator that qualified, every MW above the Existing Capacity that it had then is New; for any
     * other generator, the form asks.
     */
    private static Answer generator(Form form, Questions questions, Mix mix) {
        Answers qualified = mix.qualification().qualifiedAnswers();
        Size size = SizeForm.read(form, questions, "Total", qualified.durationYears());
        Megawatts existing = qualified
                .about(questions.subject())
                .map(answer -> answer.existing().mw().min(size.mw()))
                .orElseGet(() ->
                        form.entry("capacity", "whether " + questions.subject().name() + " is Existing or New Capacity")
                                                .constant(CAPACITIES)
                                        == CapacityPair.Capacity.NEW
                                ? Megawatts.ZERO
                                : size.mw());
        return Answer.ofSizes(questions.subject(), new Size(existing, size.maxOnTimeHours(), List.of(), null), size);
    }
}
