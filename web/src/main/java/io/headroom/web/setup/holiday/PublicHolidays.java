package io.headroom.web.setup.holiday;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static java.time.temporal.TemporalAdjusters.firstInMonth;
import static java.time.temporal.TemporalAdjusters.lastInMonth;
import static java.time.temporal.TemporalAdjusters.next;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The public holidays of Ireland and the bank holidays of Northern Ireland, with which the regulator's list begins [A18]. */
final class PublicHolidays {
    private static final String IRELAND = " (Ireland)";
    private static final String NORTH = " (Northern Ireland)";

    private PublicHolidays() {}

    static NavigableMap<LocalDate, String> in(int year) {
        NavigableMap<LocalDate, String> days = new TreeMap<>();
        LocalDate february = LocalDate.of(year, Month.FEBRUARY, 1);

        days.put(
                february.getDayOfWeek() == FRIDAY ? february : firstMonday(year, Month.FEBRUARY),
                "St Brigid's Day" + IRELAND);
        days.put(easter(year).minusDays(2), "Good Friday" + NORTH);
        days.put(easter(year).plusDays(1), "Easter Monday");
        days.put(firstMonday(year, Month.MAY), "May holiday");
        days.put(lastMonday(year, Month.MAY), "Spring bank holiday" + NORTH);
        days.put(firstMonday(year, Month.JUNE), "June holiday" + IRELAND);
        days.put(firstMonday(year, Month.AUGUST), "August holiday" + IRELAND);
        days.put(lastMonday(year, Month.AUGUST), "Summer bank holiday" + NORTH);
        days.put(lastMonday(year, Month.OCTOBER), "October holiday" + IRELAND);

        putOnWeekday(days, LocalDate.of(year, Month.JANUARY, 1), "New Year's Day");
        putOnWeekday(days, LocalDate.of(year, Month.MARCH, 17), "St Patrick's Day");
        putOnWeekday(days, LocalDate.of(year, Month.JULY, 12), "Battle of the Boyne" + NORTH);
        putOnWeekday(days, LocalDate.of(year, Month.DECEMBER, 25), "Christmas Day");
        putOnWeekday(days, LocalDate.of(year, Month.DECEMBER, 26), "St Stephen's Day, or Boxing Day");
        return days;
    }

    static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
    }

    /** Northern Ireland moves a holiday that falls at a weekend to the next weekday that is free. */
    private static void putOnWeekday(Map<LocalDate, String> days, LocalDate holiday, String name) {
        LocalDate day = holiday;
        while (isWeekend(day) || days.containsKey(day)) {
            day = day.plusDays(1);
        }
        days.put(day, day.equals(holiday) ? name : "Day in place of " + name);
    }

    private static LocalDate firstMonday(int year, Month month) {
        return LocalDate.of(year, month, 1).with(firstInMonth(MONDAY));
    }

    private static LocalDate lastMonday(int year, Month month) {
        return LocalDate.of(year, month, 1).with(lastInMonth(MONDAY));
    }

    /** Easter Sunday is the first Sunday after the Paschal full moon, which the Gregorian calendar finds from the year's epact. */
    private static LocalDate easter(int year) {
        int golden = year % 19 + 1;
        int century = year / 100 + 1;
        int epact = Math.floorMod(11 * golden + 20 + ((8 * century + 5) / 25 - 5) - (3 * century / 4 - 12), 30);
        if (epact == 24 || (epact == 25 && golden > 11)) {
            epact++;
        }

        int dayOfMarch = epact > 23 ? 74 - epact : 44 - epact;
        return LocalDate.of(year, Month.MARCH, 1).plusDays(dayOfMarch - 1L).with(next(DayOfWeek.SUNDAY));
    }
}
