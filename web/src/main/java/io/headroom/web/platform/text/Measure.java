package io.headroom.web.platform.text;

import java.util.regex.Pattern;

/** What a number measures: the unit that may be written with it, and how many decimals it can have. */
public enum Measure {
    MEGAWATTS("mwe?", 3, "84.3"),
    HOURS("h|hrs?|hours?", 4, "4"),
    RUN_HOURS("(?:h|hrs?|hours?)(?: ?/ ?(?:yr|year|a))?", 2, "1500"),
    YEARS("y|yrs?|years?", 0, "10"),
    EURO("€|eur", 2, "46150"),
    STERLING("£|gbp", 2, "39689"),
    EMISSIONS("g ?(?:co2 ?)?/ ?kwh|g", 2, "480"),
    FACTOR("%", 12, "0.43"),
    PERCENT("%", 6, "5"),
    KILOVOLTS("kv", 2, "110"),
    DEGREES("°", 15, "53.35"),
    EXCHANGE_RATE("£|gbp", 6, "0.86");

    /** Matches the unit before or after a number. Group 1 captures a minus sign that comes before a leading unit. */
    final Pattern unit;

    final int decimals;
    final String example;

    Measure(String unit, int decimals, String example) {
        this.unit = Pattern.compile("(?i)^(-?)(?:" + unit + ") ?| ?(?:" + unit + ")$");
        this.decimals = decimals;
        this.example = example;
    }
}
