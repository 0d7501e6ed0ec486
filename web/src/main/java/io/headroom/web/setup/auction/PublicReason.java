package io.headroom.web.setup.auction;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.setup.auction.Auction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps prices and MW out of a reason that is published after a run, since a run that fell must show no outcome. */
public final class PublicReason {
    /** A number with a currency or a unit, or one that is too long or too exact to be a year, a date or a count. */
    private static final Pattern AMOUNT = Pattern.compile(String.join(
            "|",
            "(?iU)(?:[€£$]|\\b(?:EUR|GBP))\\s*\\d(?:[\\d,.]*\\d)?",
            "(?<![\\w.,/-])\\d(?:[\\d,.]*\\d)?[\\s-]*(?:[€£]|(?:k|m|bn|thousand|million|billion|euros?|eur|gbp|pounds?)\\b)",
            "(?<![\\w.,/-])\\d(?:[\\d,.]*\\d)?[\\s-]*(?:[\\p{L}-]+\\s+){0,2}(?:[kmg]w|[kmg]\\w+watts?)\\b",
            "(?<![\\w.,/-])(?:\\d{1,3}(?:[, ]\\d{3})+|\\d{5,}|\\d{3,}\\.\\d+|\\d+\\.\\d{3})\\b"));

    private PublicReason() {}

    public static String check(String field, String reason) {
        Matcher amount = AMOUNT.matcher(reason);
        if (amount.find()) {
            throw new Refusal(
                    field,
                    "The auction has been run and this reason is published, so it must give no price or MW. Take out \""
                            + amount.group() + "\"");
        }
        return reason;
    }

    /** Checks the field {@code reason} of something that is published while an auction has a run but no results. */
    public static void checkAfterRun(Auction auction, String reason) {
        if (auction.isUnsealed() && !auction.isOver()) {
            check("reason", reason);
        }
    }
}
