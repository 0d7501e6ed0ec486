package io.headroom.web.clearing.offer;

import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Offer;
import io.headroom.core.auction.OfferLimits;
import io.headroom.core.quantity.Currency;
import io.headroom.core.quantity.Megawatts;
import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.text.Measure;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Fills in and reads the offer form, which has one row for each price-quantity pair. The form asks for the kind of
 * capacity only if the unit has both kinds, and for a duration only if the unit can offer more than one year.
 */
final class OfferForm {
    private static final List<CapacityPair.Capacity> CAPACITIES = List.of(CapacityPair.Capacity.values());
    private static final String FLEXIBLE = "flexible";
    private static final String INFLEXIBLE = "inflexible";
    static final List<Option> CAPACITY_OPTIONS = Option.of(CAPACITIES, CapacityPair.Capacity::label);
    static final List<Option> FLEXIBILITY =
            List.of(new Option(FLEXIBLE, "Flexible"), new Option(INFLEXIBLE, "Inflexible"));

    private OfferForm() {}

    /** The column headings, in the format that the templates' table tag takes. */
    static String headings(OfferingUnit offeringUnit) {
        return "Row|" + (offeringUnit.hasBoth() ? "Capacity|" : "") + "De-rated MW|Price ("
                + offeringUnit.limits().currency().sign() + " per MW per year)|Flexibility"
                + (offeringUnit.mayLastYears() ? "|Years" : "");
    }

    /** Fills the form with the unit's draft, or else its current offer, or else with its whole capacity and no prices. */
    static Form write(Form form, OfferingUnit offeringUnit, SaveOfferDraft.@Nullable Saved draft) {
        if (draft != null) {
            draft.fields().forEach(form::set);
            return form;
        }
        List<CapacityPair> offered = offeringUnit.offered();
        form.setRows(
                "pairs",
                offered,
                (row, line) -> fill(
                                row,
                                line.capacity(),
                                line.pair().mw(),
                                line.pair().years())
                        .set("price", line.pair().price())
                        .set("flexibility", line.pair().flexible() ? FLEXIBLE : INFLEXIBLE));
        if (offered.isEmpty() && offeringUnit.hasExisting()) {
            fill(
                    form.row("pairs", 0),
                    CapacityPair.Capacity.EXISTING,
                    offeringUnit.limits().netExisting(),
                    1);
        }
        if (offered.isEmpty() && offeringUnit.hasNew()) {
            fill(
                    form.row("pairs", form.rows("pairs").size()),
                    CapacityPair.Capacity.NEW,
                    offeringUnit.limits().netNew(),
                    offeringUnit.limits().maximumCapacityDurationYears());
        }
        return form;
    }

    /**
     * Reads a posted form. A row with neither MW nor a price is treated as empty, whatever its other fields still show.
     */
    static Form posted(MultivaluedMap<String, String> posted) {
        return posted(posted, List::of);
    }

    /** The same, where each unit has a part of the form. */
    static Form posted(MultivaluedMap<String, String> posted, Function<Form, List<Form>> parts) {
        Form form = Form.posted(posted);
        parts.apply(form).stream()
                .flatMap(part -> part.rows("pairs").stream())
                .filter(row -> row.value("mw").isBlank() && row.value("price").isBlank())
                .forEach(row -> Stream.of("capacity", "flexibility", "years").forEach(field -> row.set(field, null)));
        return Form.of(form.values());
    }

    /**
     * Reads the pairs and adds an error to the form for each broken rule. A field that cannot be read gets a
     * placeholder value, so errors that the placeholder could have caused are left out.
     */
    static List<CapacityPair> read(Form form, OfferingUnit offeringUnit) {
        List<CapacityPair> pairs =
                form.rows("pairs").stream().map(row -> pair(row, offeringUnit)).toList();
        boolean sumsKnown = form.rows("pairs").stream()
                .allMatch(row ->
                        row.errors("mw").isEmpty() && row.errors("capacity").isEmpty());
        form.rejectAll(offeringUnit.limits().faults(pairs).stream()
                .filter(fault -> fault.path().equals("pairs")
                        ? sumsKnown
                        : form.errors(fault.path()).isEmpty())
                .toList());
        return pairs;
    }

    /** Returns what is typed in the fields that the form asks of this unit. */
    static Map<String, String> typed(Form form, OfferingUnit offeringUnit) {
        Map<String, String> fields = new TreeMap<>();
        for (int row = 0; row < OfferLimits.MOST_PAIRS; row++) {
            for (String field : List.of("capacity", "mw", "price", "flexibility", "years")) {
                String name = "pairs[" + row + "]." + field;
                fields.put(name, StringUtils.truncate(form.value(name), Entry.LINE));
            }
        }
        fields.values().removeIf(String::isBlank);
        fields.keySet()
                .removeIf(name -> (name.endsWith("capacity") && !offeringUnit.hasBoth())
                        || (name.endsWith("years") && !offeringUnit.mayLastYears()));
        return fields;
    }

    private static CapacityPair pair(Form row, OfferingUnit offeringUnit) {
        Entry capacity = row.entry("capacity", "Existing or New");
        Entry years = row.entry("years", "the duration");
        CapacityPair.Capacity kind = capacity.isEmpty() && !offeringUnit.hasBoth()
                ? offeringUnit.hasNew() ? CapacityPair.Capacity.NEW : CapacityPair.Capacity.EXISTING
                : capacity.constant(CAPACITIES);
        Megawatts mw = row.entry("mw", "the quantity").megawatts();
        return new CapacityPair(
                kind,
                new Offer.Pair(
                        row.entry("price", "the price")
                                .number(
                                        offeringUnit.limits().currency() == Currency.EUR
                                                ? Measure.EURO
                                                : Measure.STERLING),
                        mw,
                        row.entry("flexibility", "Flexible or Inflexible")
                                .choice(FLEXIBILITY)
                                .equals(FLEXIBLE),
                        years.isEmpty() && (kind == CapacityPair.Capacity.EXISTING || !offeringUnit.newMayLastYears())
                                ? 1
                                : years.years()));
    }

    private static Form fill(Form row, CapacityPair.Capacity capacity, Megawatts mw, int years) {
        return row.set("capacity", capacity).set("mw", mw).set("years", years);
    }
}
