package io.headroom.core.auction;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * Why a pair cleared, or did not, with the explanation that users see. A reason is given only if it is true of the
 * outcome.
 */
public enum Reason {
    IN_MERIT("In merit: its price is at or below the clearing price."),
    NEEDED_FOR_AREA(
            "Needed for an area: its price is above the clearing price, but without it %s would be short, or shorter, of its Net Required Quantity (F.8.4.4(e)(i))."),
    NEEDED_FOR_LATER_PAIR(
            "Its price is above the clearing price, but a dearer pair of its unit cleared, and could not without it (F.8.4.4(d))."),
    NEEDED_FOR_EXEMPT_PAIR(
            "Its price is above the clearing price, but an exempt pair cleared, and could not without it (F.8.4.4(f), assumption A14)."),
    FILLS_ROOM(
            "Its price is above the clearing price, but cheaper pairs were left out, and the Demand Curve pays for it in their place."),
    ABOVE_CURVE("Above the curve: the Demand Curve pays less than its price for any more capacity."),
    TURNED_AWAY("Turned away by a maximum: %s is at its Net Maximum Quantity (F.8.4.4(e)(ii))."),
    TOO_LARGE_FOR_AREA(
            "Too large to fit: it is inflexible, and all of it would take %s over its Net Maximum Quantity (F.8.4.4(b), (e)(ii))."),
    TOO_LARGE(
            "Too large to fit: it is inflexible, and all of it would cost more than the Demand Curve pays for it (F.8.4.4(b))."),
    BARRED(
            "Barred: it, or a cheaper pair of its unit, lasts more than a year and is priced above the clearing price (assumption A12)."),
    WAITING_FOR_CHEAPER_PAIR("Waiting: a cheaper pair of its unit did not fully clear (F.8.4.4(d))."),
    WAITING_FOR_ONE_YEAR_PAIRS(
            "Waiting for one-year pairs: it is an exempt pair, and not all of those in %s cleared (F.8.4.4(f), assumption A14)."),
    LOST_TIE(
            "Lost a tie: it could have replaced pairs at the same price, but the tie-break of clean units, then shorter duration, then the lot, favours them (assumption A15)."),
    NOT_PROVEN("The run stopped before it had a proof, so there may be no good reason.");

    private final String text;

    Reason(String text) {
        this.text = text;
    }

    String explain(@Nullable String area) {
        return text.replace("%s", requireNonNullElse(area, "the auction"));
    }
}
