package io.headroom.web.overview.simulation;

import static io.headroom.web.testing.SmallMarket.NODES;
import static io.headroom.web.testing.SmallMarket.STEP;
import static io.headroom.web.testing.SmallMarket.act;
import static io.headroom.web.testing.SmallMarket.in;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.core.auction.AuctionTerms;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.Supervisor;
import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.auction.Milestone;
import io.headroom.web.clearing.bundle.BundleCheck;
import io.headroom.web.clearing.bundle.Verification;
import io.headroom.web.clearing.offer.OfferingUnit;
import io.headroom.web.clearing.run.RunRecords;
import io.headroom.web.qualification.application.WithdrawApplication;
import io.headroom.web.registration.unit.CombineUnits;
import io.headroom.web.testing.EmptyMarket;
import io.headroom.web.testing.WillingStaff.Move;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Drives the real actions through six overlapping auctions and their Long Stop Dates, with honest, careless and
 * opportunistic participants, and staff who accept all that they may and have their {@link BadDays}. {@link Invariants} checks the market after every step.
 * {@code -Dseeds=200} runs more seeds, and {@code -DfirstSeed=} starts elsewhere.
 */
@QuarkusTest
@Tag("slow")
class MarketSimulationTest extends EmptyMarket {
    /** An auction's Capacity Year and type, and the earliest week of the simulation in which it opens. */
    private record Planned(int year, int yearsAhead, int week) {}

    private static final List<Planned> AUCTIONS = List.of(
            new Planned(2031, 4, 0),
            new Planned(2030, 1, 2),
            new Planned(2031, 2, 4),
            new Planned(2032, 4, 30),
            new Planned(2032, 1, 145),
            new Planned(2033, 1, 147));

    private static final Map<String, Integer> TALLY = new TreeMap<>();

    @Inject
    CombineUnits combine;

    @Inject
    WithdrawApplication withdraw;

    @Inject
    Auctions auctions;

    @Inject
    RunRecords runs;

    @Inject
    AwardMoves awardMoves;

    @Inject
    BadDays badDays;

    private final TreeMap<Instant, List<Runnable>> diary = new TreeMap<>();

    private final List<String> story = new ArrayList<>();
    private SplittableRandom random;
    private Ledger ledger;
    private Participants participants;
    private Invariants invariants;

    static LongStream seeds() {
        long first = Long.getLong("firstSeed", 1);
        return LongStream.range(first, first + Long.getLong("seeds", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theMarketKeepsItsPromises(long seed) throws SQLException {
        try (Ledger opened = new Ledger()) {
            random = new SplittableRandom(seed);
            ledger = opened;
            participants = new Participants(market, combine, ledger, random);
            invariants = new Invariants(ledger, TALLY);
            participants.register();
            awardMoves.importPosition();
            plan();
            while (!diary.isEmpty()) {
                Map.Entry<Instant, List<Runnable>> next = diary.pollFirstEntry();
                clock.set(next.getKey());
                next.getValue().forEach(Runnable::run);
            }
            assertThat(ledger.numbers("select auction_id from auction_run where status = 'APPROVED'"))
                    .as("the auctions that finished")
                    .hasSameSizeAs(AUCTIONS);
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError("Seed " + seed + " failed after:\n" + String.join("\n", story), failure);
        }
    }

    @AfterAll
    static void report() {
        System.out.println("The simulation checked: " + TALLY);
    }

    private void plan() {
        AUCTIONS.forEach(auction -> at(
                BEGINNING.plus(STEP.multipliedBy(auction.week())).plus(Duration.ofHours(random.nextInt(6 * 7 * 24))),
                () -> open(auction, random.nextInt(8) == 0)));
        for (int week = 12; week < 340; week += random.nextInt(12, 36)) {
            at(BEGINNING.plus(STEP.multipliedBy(week)), this::deliver);
        }
        at(BEGINNING.plus(STEP.multipliedBy(345)), () -> staff.longStops().forEach(this::step));
    }

    /** An auction that is doomed is cancelled once it has offers, and another takes its year and type. */
    private void open(Planned planned, boolean doomed) {
        meddle();
        long id = open(planned.year(), planned.yearsAhead());
        participants.codes().stream()
                .filter(any -> random.nextInt(5) > 0)
                .forEach(code -> step(participants.apply(id, code)));

        at(market.dateOf(id, Milestone.APPLICATIONS_CLOSE).minusSeconds(60), () -> acceptOrWithdraw(id));
        at(market.dateOf(id, Milestone.OFFERS_OPEN), () -> {
            meddle();
            staff.prepare(id).forEach(this::step);
            offer(id, 8);

            if (doomed) {
                remedy(badDays.cancel(id));
                assertNothingMoves(id);
                open(planned, false);
            } else if (random.nextInt(4) == 0) {
                remedy(badDays.suspend(id));
                at(market.dateOf(id, Milestone.GATE_CLOSURE).plusSeconds(60), () -> {
                    assertNothingMoves(id);
                    meddle();
                    remedy(badDays.resume(id));
                    offer(id, 2);
                    close(id, planned, false);
                });
            } else {
                close(id, planned, random.nextInt(3) == 0);
            }
        });
    }

    /** Has all but one in so many applications offer. */
    private void offer(long id, int allButOneIn) {
        applications(id).stream()
                .filter(any -> random.nextInt(allButOneIn) > 0)
                .filter(application -> !step(participants.offer(application, true)))
                .forEach(application -> step(participants.offer(application, false)));
    }

    private void close(long id, Planned planned, boolean reopens) {
        Instant gate = market.dateOf(id, Milestone.GATE_CLOSURE);
        Map<Long, List<CapacityPair>> validAtGate = new HashMap<>();

        at(
                gate.minusSeconds(1),
                () -> applications(id)
                        .forEach(application -> new Move("", () -> {
                                    OfferingUnit unit = market.offering(application);
                                    if (unit.hasValidOffer()) {
                                        validAtGate.put(application, unit.offered());
                                    }
                                })
                                .attempt()));
        at(gate.plusSeconds(60), () -> {
            step(badDays.listReceipts(id));
            unsettle(id, planned);
            if (reopens) {
                remedy(badDays.reopen(id));
                staff.prepare(id).forEach(this::step);
                offer(id, 2);
                close(id, planned, false);
            } else {
                run(id, validAtGate);
                at(market.dateOf(id, Milestone.RESULTS), () -> approve(id, planned, validAtGate));
            }
        });
    }

    private void approve(long id, Planned planned, Map<Long, List<CapacityPair>> validAtGate) {
        if (random.nextInt(5) == 0 || !step(staff.approveResults(id))) {
            remedy(staff.sendBack(id));
            assertThat(step(badDays.reopen(id)))
                    .as("reopening the gate of auction %d, after a run", id)
                    .isFalse();
            unsettle(id, planned);
            run(id, validAtGate);
            assertThat(step(staff.approveResults(id)))
                    .as("the approval of auction %d", id)
                    .isTrue();
        }

        JsonNode results = alder.get("/api/v1/auctions/" + id + "/results").json();
        int runs = ledger.numbers("select id from auction_run where auction_id = " + id)
                .size();
        assertThat(results.path("runs"))
                .as("the runs that the public is told of")
                .hasSize(runs);
        assertThat(BundleCheck.of(bundle("/auctions/" + id + "/runs/" + runs), results, null, Supervisor.NONE)
                        .checks())
                .allMatch(check -> check.finding() == Verification.Finding.AGREES);
        TALLY.merge("bundles verified", 1, Integer::sum);
    }

    private void assertNothingMoves(long id) {
        assertThat(Stream.concat(
                        applications(id).stream().map(application -> participants.offer(application, false)),
                        Stream.concat(
                                staff.prepare(id).stream()
                                        .filter(move -> !move.name().contains("Demand Curve")),
                                Stream.of(staff.run(id), badDays.reopen(id)))))
                .as("what a halted auction allows")
                .noneMatch(this::step);
    }

    /** Takes a remedy that must be allowed. */
    private void remedy(Move move) {
        act(move.work());
        story.add(clock.now() + " " + move.name());
        TALLY.merge("remedies: " + move.name().replaceFirst(" \\d+$", ""), 1, Integer::sum);
        invariants.check(clock.now());
    }

    /** An application that the operator may not accept is withdrawn, so that the auction can go on. */
    private void acceptOrWithdraw(long auction) {
        meddle();
        applications(auction).stream()
                .filter(application -> !step(staff.accept(application)))
                .forEach(application -> step(new Move(
                        "withdraw " + application,
                        () -> withdraw.run(
                                market.ownerOf(ledger.texts(
                                                "select code from market_unit m join application a on market_unit_id = m.id where a.id = "
                                                        + application)
                                        .get(0)),
                                application,
                                "1",
                                ""))));
    }

    /** Changes some limits after gate closure. */
    private void unsettle(long id, Planned planned) {
        applications(id).stream()
                .filter(any -> random.nextInt(12) == 0)
                .forEach(application -> step(awardMoves.setAside(application)));
        if (random.nextInt(3) == 0) {
            String code = participants.pick(participants.codes());
            String mw = participants.pick(List.of("0.001", "3", "30"));
            int year = planned.year() + random.nextInt(2);
            NODES.forEach(node -> step(new Move(
                    "record " + mw + " MW for " + code + " at " + node + " in " + year,
                    () -> market.earlierAward(code, node, year, mw))));
        }
        if (random.nextInt(4) == 0) {
            step(new Move(
                    "lower the caps",
                    () -> market.amend(
                            id,
                            values -> values.withTerms(new AuctionTerms(
                                    Megawatts.of("5000"),
                                    new BigDecimal(90_000),
                                    new BigDecimal(50_000),
                                    BigDecimal.ONE,
                                    BigDecimal.ZERO)))));
        }
        meddle();
    }

    private void run(long id, Map<Long, List<CapacityPair>> validAtGate) {
        staff.prepare(id).forEach(this::step);
        if (random.nextInt(5) == 0) {
            remedy(badDays.startAndStop(id));
        }
        // This move is not attempted, but made: a refusal fails the test with its reasons.
        act(staff.run(id).work());
        invariants.noValidOfferIsLost(
                in(() -> runs.open(auctions.findById(id).run()).input()), validAtGate);
    }

    private void deliver() {
        for (String code : participants.codes()) {
            if ((code.startsWith("H") || random.nextBoolean())
                    && ledger.entries().stream()
                            .anyMatch(entry -> entry.isNew() && entry.unit().equals(code) && entry.settledOn() == null)
                    && step(participants.build(code))) {
                step(staff.certify(code));
            }
        }
        staff.longStops().forEach(this::step);
        meddle();
    }

    private void meddle() {
        step(participants.meddle());
        step(awardMoves.any(ledger, random));
        ledger.texts("select code from unit where change_waiting").stream()
                .filter(any -> random.nextBoolean())
                .forEach(code -> step(staff.approveChange(code)));
    }

    private boolean step(Move move) {
        boolean allowed = move.attempt();
        TALLY.merge(allowed ? "steps taken" : "steps refused", 1, Integer::sum);
        if (allowed) {
            story.add(clock.now() + " " + move.name());
            if (move.name().startsWith("sell") || move.name().startsWith("set aside")) {
                TALLY.merge("steps to " + move.name().replaceFirst(" (of|on) .*| [A-Z].*", ""), 1, Integer::sum);
            }
            invariants.check(clock.now());
        }
        return allowed;
    }

    private List<Long> applications(long auction) {
        return ledger.numbers(
                "select id from application where status <> 'WITHDRAWN' and auction_id = " + auction + " order by id");
    }

    private void at(Instant time, Runnable event) {
        diary.computeIfAbsent(time, any -> new ArrayList<>()).add(event);
    }
}
