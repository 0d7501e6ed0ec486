package io.headroom.web.clearing.offer;

import io.headroom.core.auction.OfferLimits;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One unit's part of a page on which offers are typed.
 *
 * @param spare how many empty rows to show, as far as five rows allow
 */
public record OfferFields(OfferingUnit unit, Form form, SaveOfferDraft.@Nullable Saved draft, int spare) {
    public String heads() {
        return OfferForm.headings(unit);
    }

    public List<Form> rows() {
        return form.rowsAnd(
                "pairs",
                Math.max(
                        0,
                        Math.min(
                                spare,
                                OfferLimits.MOST_PAIRS - form.rows("pairs").size())));
    }

    public List<Option> capacities() {
        return OfferForm.CAPACITY_OPTIONS;
    }

    public List<Option> flexibility() {
        return OfferForm.FLEXIBILITY;
    }

    Map<String, String> typed() {
        return OfferForm.typed(form, unit);
    }

    /** Compares the rows with a draft or, if that is null, with the offer that stands. */
    boolean differsFrom(SaveOfferDraft.@Nullable Saved saved) {
        return !typed().equals(OfferForm.typed(OfferForm.write(Form.empty(), unit, saved), unit));
    }

    boolean isPriced() {
        return form.rows("pairs").stream().anyMatch(row -> !row.value("price").isBlank());
    }
}
