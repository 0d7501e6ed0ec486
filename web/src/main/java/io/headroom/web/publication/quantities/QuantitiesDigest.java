package io.headroom.web.publication.quantities;

import io.headroom.core.constraint.Adjustment;
import io.headroom.core.constraint.Constraint;
import io.headroom.core.constraint.Constraints;
import io.headroom.core.constraint.Contribution;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.text.Digest;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Calculates the digest of the areas, decisions and awards behind an auction's constraint quantities. A submission
 * stores the digest, and is current only while the digest still matches. The format of the text below must therefore
 * never change, or every approval on record would lapse.
 */
final class QuantitiesDigest {
    private QuantitiesDigest() {}

    static String of(Constraints inputs) {
        return Digest.of(text(inputs));
    }

    static String text(Constraints inputs) {
        return "Constraints[version=%s, constraints=%s, units=%s]"
                .formatted(
                        inputs.version().name(),
                        list(inputs.constraints(), QuantitiesDigest::area),
                        list(inputs.units(), QuantitiesDigest::unit));
    }

    private static String area(Constraint area) {
        return "Constraint[name=%s, within=%s, nodes=%s, minimum=%s, maximum=%s, nonParticipating=%s, adjustment=%s]"
                .formatted(
                        area.name(),
                        area.within(),
                        list(area.nodes(), node -> node),
                        mw(area.minimum()),
                        mw(area.maximum()),
                        mw(area.nonParticipating()),
                        adjustment(area.adjustment()));
    }

    private static String adjustment(Adjustment adjustment) {
        return "Adjustment[required=%s, maximum=%s]".formatted(mw(adjustment.required()), mw(adjustment.maximum()));
    }

    private static String unit(Contribution unit) {
        return "Contribution[id=%s, node=%s, grossExisting=%s, grossTotal=%s, awarded=%s]"
                .formatted(unit.id(), unit.node(), mw(unit.grossExisting()), mw(unit.grossTotal()), mw(unit.awarded()));
    }

    private static String mw(@Nullable Megawatts mw) {
        if (mw == null) {
            return "null";
        }
        // The format is slow, and is needed only for its commas.
        return mw.decimal().precision() <= 6
                ? mw.decimal().toPlainString()
                : String.format(Locale.ROOT, "%,.3f", mw.decimal());
    }

    private static <T> String list(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", ", "[", "]"));
    }
}
