package io.headroom.web.clearing.run;

import io.headroom.core.working.Refusal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps prices and MW out of a reason that is published after a run, since a run that fell must show no outcome. */
public final class PublicReason {
    /** A number with a currency or a unit, or one that is too long or too exact to be a year, a date or a count. */
    private static final Pattern AMOUNT = Pattern.compile("(?iU)(?:[€£$]|\\b(?:EUR|GBP))\\s*\\d(?:[\\d,.]*\\d)?"
            + "|(?<![\\w.,])\\d(?:[\\d,.]*\\d)?[\\s-]*(?:[€£]|(?:[kmg]w|[kmg]\\w+watts?|k|m|bn|thousand|million|billion|euros?|eur|gbp|pounds?)\\b)"
            + "|(?<![\\w.,-])(?:\\d{1,3}(?:[, ]\\d{3})+|\\d{5,}|\\d+\\.\\d{2,3}(?!\\.\\d))\\b");

    private PublicReason() {}

    public static String check(String field, String reason) {
        Matcher amount = AMOUNT.matcher(reason);
        if (amount.find()) {
            throw new Refusal(
                    field,
                    "This reason is published, so it must give no price or MW. Take out \"" + amount.group() + "\"");
        }
        return reason;
    }
}
