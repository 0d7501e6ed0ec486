package io.headroom.web.overview.simulation;

import static io.headroom.core.auction.CapacityPair.Capacity.EXISTING;
import static io.headroom.core.auction.CapacityPair.Capacity.NEW;
import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT;
import static io.headroom.web.launcher.demo.DemoLogin.PARTICIPANT2;
import static io.headroom.web.testing.SmallMarket.DEMAND;
import static io.headroom.web.testing.SmallMarket.NODES;
import static io.headroom.web.testing.SmallMarket.TURBINE;
import static io.headroom.web.testing.SmallMarket.WIND;
import static io.headroom.web.testing.SmallMarket.answer;
import static io.headroom.web.testing.SmallMarket.in;
import static io.headroom.web.testing.SmallMarket.pair;
import static io.headroom.web.testing.SmallMarket.size;

import io.headroom.core.auction.OfferLimits;
import io.headroom.core.derating.RunHourLimit;
import io.headroom.core.derating.Size;
import io.headroom.core.qualification.Nomination;
import io.headroom.core.quantity.Megawatts;
import io.headroom.core.working.Refusal;
import io.headroom.persistence.qualification.application.Answer;
import io.headroom.persistence.qualification.application.Subject;
import io.headroom.persistence.registration.unit.Component;
import io.headroom.persistence.registration.unit.Technology;
import io.headroom.persistence.registration.unit.Unit;
import io.headroom.web.registration.unit.CombineUnits;
import io.headroom.web.testing.SmallMarket;
import io.headroom.web.testing.WillingStaff.Move;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The simulated market's units, and what their owners try. An owner's character is the first letter of the unit's ID. */
final class Participants {
    private static final List<String> SIZES = List.of("20", "50", "60", "100", "130", "200");

    private final SmallMarket market;
    private final CombineUnits combine;
    private final Ledger ledger;
    private final SplittableRandom random;

    /** What is really built, and what the owner means to build, by the plant's name. */
    private final Map<String, Megawatts> built = new HashMap<>();

    private final Map<String, Megawatts> planned = new HashMap<>();
    private final Map<String, Answer> lastAnswers = new HashMap<>();
    private int serial;

    Participants(SmallMarket market, CombineUnits combine, Ledger ledger, SplittableRandom random) {
        this.market = market;
        this.combine = combine;
        this.ledger = ledger;
        this.random = random;
    }

    void register() {
        market.unit(PARTICIPANT, "HONEST1", "D1", TURBINE, "P1");
        market.unit(PARTICIPANT, "HONEST2", "D2", random.nextBoolean() ? TURBINE : WIND, "P2");
        market.unit(PARTICIPANT, "CARELESS1", "N1", TURBINE, null);
        market.unit(
                PARTICIPANT,
                "CARELESS2",
                "D1",
                Technology.NONE,
                null,
                new Component.Details("Engine", null, TURBINE),
                new Component.Details("Mast", null, WIND));
        market.unit(PARTICIPANT2, "OPPORTUNE1", "D1", TURBINE, "P3");
        market.unit(
                PARTICIPANT2, "OPPORTUNE2", "N1", DEMAND, null, new Component.Details("Mill", "M1", Technology.NONE));
    }

    /** The IDs under which units can now apply. */
    List<String> codes() {
        return ledger.texts(
                "select code from market_unit m where exists (select from unit where market_unit_id = m.id) order by id");
    }

    Move apply(long auction, String code) {
        int years = pick(List.of(1, 2, 3, 10));
        Map<String, Answer> answers = in(() -> Subject.of(market.marketUnit(code))).stream()
                .collect(Collectors.toMap(Subject::key, subject -> answerOf(code.charAt(0), subject, years)));
        boolean anyNew = answers.values().stream()
                .anyMatch(answer ->
                        answer.holding().statesTotal() && !answer.subject().isSite());
        return new Move(
                "apply " + code + " in " + auction + " with "
                        + answers.values().stream()
                                .map(answer -> answer.existing().mw() + " to "
                                        + answer.total().mw())
                                .toList(),
                () -> market.apply(auction, code, anyNew ? years : 1, subject -> answers.get(subject.key())));
    }

    private Answer answerOf(char character, Subject subject, int years) {
        String name = subject.name();
        Megawatts existing = built.computeIfAbsent(name, any -> random.nextBoolean() ? Megawatts.ZERO : anySize());
        if (!planned.getOrDefault(name, Megawatts.ZERO).isAbove(existing)) {
            planned.put(name, existing.isZero() || random.nextInt(3) == 0 ? existing.plus(anySize()) : existing);
        }
        Megawatts total = planned.get(name);
        Nomination nomination = Nomination.IN_FULL;
        Answer last = lastAnswers.get(name);
        if (character == 'C' && last != null && random.nextBoolean()) {
            existing = last.existing().mw();
            total = last.total().mw();
        }
        if (character == 'O') {
            switch (random.nextInt(6)) {
                case 0 -> existing = Megawatts.ZERO;
                case 1 -> {
                    existing = total;
                    total = total.plus(anySize());
                }
                case 2 -> existing = Megawatts.of("0.001");
                case 3 -> nomination = subject.isSite() ? nomination : new Nomination(Megawatts.ZERO, total);
                case 4 -> total = total.plus(Megawatts.of("0.001"));
                default -> {}
            }
        }
        List<RunHourLimit> limits = character != 'H' && random.nextInt(5) == 0
                ? List.of(
                        new RunHourLimit(years, new BigDecimal(pick(List.of(500, 1500))), RunHourLimit.Basis.PER_YEAR))
                : List.of();
        Size was = size(subject, existing, List.of());
        Answer answer = answer(subject, was, total.equals(existing) ? was : size(subject, total, limits), nomination);
        lastAnswers.put(name, answer);
        return answer;
    }

    /** Offers as much as the limits for the first year allow, or some of it. A later year may still refuse the offer. */
    Move offer(long application, boolean longest) {
        int share = pick(List.of(1, 1, 2));
        int price = 60_000 + 1000 * random.nextInt(80);
        return new Move("offer " + application, () -> {
            OfferLimits limits = market.offering(application).limits();
            Megawatts added = new Megawatts(limits.netNew().kilowatts() / share);
            Megawatts half = new Megawatts(added.kilowatts() / 2);
            market.offer(
                    application,
                    Stream.of(
                                    pair(EXISTING, limits.netExisting(), 54_000, 1),
                                    pair(NEW, half, price, longest ? limits.maximumCapacityDurationYears() : 1),
                                    pair(NEW, added.minus(half), price + 500, 1))
                            .filter(offered -> !offered.pair().mw().isZero())
                            .toList());
        });
    }

    /** Builds some or all of the largest size that won an award, and reports it. */
    Move build(String code) {
        int tenths = code.charAt(0) == 'H' ? 10 : pick(List.of(10, 10, 9, 7, 6, 3));
        boolean liftsLimit = code.charAt(0) == 'O' && random.nextBoolean();
        Map<String, Long> largest = ledger.entries().stream()
                .filter(entry -> entry.isNew() && entry.unit().equals(code))
                .map(Ledger.Entry::answers)
                .distinct()
                .flatMap(answers -> ledger.plants(answers).stream())
                .collect(Collectors.toMap(Ledger.Plant::name, Ledger.Plant::total, Math::max));
        return new Move(
                "report " + code + " at " + tenths + " tenths of " + largest,
                () -> market.report(code, plant -> {
                    Megawatts mw = built.merge(
                            plant.subject().name(),
                            new Megawatts(largest.get(plant.subject().name()) * tenths / 10),
                            (was, now) -> now.isAbove(was) ? now : was);
                    return size(
                            plant.subject(),
                            mw,
                            liftsLimit ? List.of() : plant.planned().runHourLimits());
                }));
    }

    /** Returns one thing that an owner might do to its units at any time. */
    Move meddle() {
        String node = pick(NODES);
        String copy = "OPPORTUNE_" + ++serial;
        return switch (random.nextInt(8)) {
            case 0, 1 ->
                new Move(
                        "move OPPORTUNE1 to " + node,
                        () -> market.unit(PARTICIPANT2, "OPPORTUNE1", node, TURBINE, "P3"));
            case 2 ->
                new Move(
                        "mark OPPORTUNE1 variable at " + node,
                        () -> market.unit(
                                PARTICIPANT2, "OPPORTUNE1", node, new Technology("Gas Turbine", true, true), "P3"));
            case 3 ->
                new Move("move CARELESS1 to " + node, () -> market.unit(PARTICIPANT, "CARELESS1", node, TURBINE, null));
            case 4 ->
                new Move(
                        "move HONEST2 to " + node,
                        () -> market.unit(
                                PARTICIPANT,
                                "HONEST2",
                                node,
                                market.marketUnit("HONEST2").units().stream()
                                        .findFirst()
                                        .map(Unit::technology)
                                        .orElse(TURBINE),
                                "P2"));
            case 5 ->
                new Move(
                        "copy a turbine",
                        () -> refuseIfCrowded(() -> market.unit(PARTICIPANT2, copy, node, TURBINE, "P1")));
            case 6 ->
                new Move(
                        "claim the mill again",
                        () -> refuseIfCrowded(() -> market.unit(
                                PARTICIPANT2,
                                copy,
                                node,
                                DEMAND,
                                null,
                                new Component.Details("Mill " + copy, "M1", Technology.NONE))));
            default ->
                new Move(
                        "combine the honest units",
                        () -> combine.combine(
                                market.actor(PARTICIPANT),
                                "HONEST_PAIR",
                                "Pair",
                                Set.copyOf(ledger.numbers("select id from unit where code like 'HONEST_'"))));
        };
    }

    private void refuseIfCrowded(Runnable register) {
        if (codes().size() >= 9) {
            throw new Refusal("", "The simulation has enough units");
        }
        register.run();
    }

    private Megawatts anySize() {
        return Megawatts.of(pick(SIZES));
    }

    <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
