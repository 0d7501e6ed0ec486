package io.headroom.core.auction;

import static java.util.Objects.requireNonNull;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import io.headroom.core.quantity.Megawatts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The auction as a plain mixed-integer model, for a general solver. Its job is the easier one: it has no tie-break, its
 * Demand Curve is a staircase, its flexible MW are continuous, and a shortfall is just a high price.
 */
final class Peer {
    private static final int STEPS_A_SEGMENT = 200;
    private static final double SHORTFALL_PRICE = 1e7;

    static {
        Loader.loadNativeLibraries();
    }

    /** {@code cleared} is null if the solver found nothing. */
    record Answer(String solver, Duration took, boolean finished, Map<String, List<Megawatts>> cleared) {}

    /** {@code share} is the part of the pair that clears. A free pair is not barred, exempt or behind an exempt pair. */
    private record Column(Offer offer, Offer.Pair pair, MPVariable share, boolean exempt, boolean free) {
        double mw() {
            return pair.mw().decimal().doubleValue();
        }
    }

    private final AuctionInput input;
    private final MPSolver solver;
    private final MPObjective welfare;
    private final List<Column> columns = new ArrayList<>();

    private Peer(String name, AuctionInput input, BigDecimal clearingPrice) {
        this.input = input;
        solver = requireNonNull(MPSolver.createSolver(name), name);
        welfare = solver.objective();
        welfare.setMaximization();
        input.offers().forEach(offer -> addOffer(offer, clearingPrice));
        addDemand();
        input.constraints().forEach(this::addArea);
        addExemptions();
    }

    /** Only the solving is timed. The offers must be in euro, and the clearance ratio zero. */
    static Answer solve(String name, AuctionInput input, BigDecimal clearingPrice, Duration limit) {
        Peer peer = new Peer(name, input, clearingPrice);
        MPSolverParameters exact = new MPSolverParameters();
        exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (name.equals("HIGHS")) {
            peer.solver.setSolverSpecificParametersAsString("mip_rel_gap=0\noutput_flag=false");
        }
        peer.solver.setTimeLimit(Math.max(1, limit.toMillis()));
        long start = System.nanoTime();
        MPSolver.ResultStatus status = peer.solve(exact);
        Duration took = Duration.ofNanos(System.nanoTime() - start);
        boolean finished = status == MPSolver.ResultStatus.OPTIMAL;
        Answer answer = new Answer(
                name, took, finished, finished || status == MPSolver.ResultStatus.FEASIBLE ? peer.cleared() : null);
        peer.solver.delete();
        return answer;
    }

    private MPSolver.ResultStatus solve(MPSolverParameters parameters) {
        try {
            return solver.solve(parameters);
        } catch (IllegalArgumentException unknownStatus) {
            // At its time limit HiGHS gives OR-Tools no outcome, and a status that the Java binding has no name for.
            return MPSolver.ResultStatus.NOT_SOLVED;
        }
    }

    private void addOffer(Offer offer, BigDecimal clearingPrice) {
        Column before = null;
        boolean barred = false;
        for (Offer.Pair pair : offer.pairs()) {
            boolean longAndDear = pair.years() > 1 && pair.price().compareTo(clearingPrice) > 0;
            barred |= longAndDear && !offer.exempt();
            Column column = new Column(
                    offer,
                    pair,
                    solver.makeVar(0, barred ? 0 : 1, !pair.flexible(), ""),
                    longAndDear && !barred,
                    !longAndDear && (before == null || before.free));
            welfare.setCoefficient(column.share, -pair.price().doubleValue() * column.mw());
            if (before != null) {
                MPVariable full = before.pair.flexible() && pair.flexible() ? solver.makeBoolVar("") : null;
                atMost(column.share, full == null ? before.share : full);
                if (full != null) {
                    atMost(full, before.share);
                }
            }
            columns.add(column);
            before = column;
        }
    }

    private void addDemand() {
        MPConstraint bought = solver.makeConstraint(0, MPSolver.infinity());
        columns.forEach(column -> bought.setCoefficient(column.share, column.mw()));
        List<DemandCurve.Point> points = input.demandCurve().points();
        for (int i = 1; i < points.size(); i++) {
            double from = points.get(i - 1).price().doubleValue();
            double to = points.get(i).price().doubleValue();
            int steps = from == to ? 1 : STEPS_A_SEGMENT;
            for (int step = 0; step < steps; step++) {
                MPVariable mw = solver.makeNumVar(
                        0,
                        points.get(i)
                                        .mw()
                                        .minus(points.get(i - 1).mw())
                                        .decimal()
                                        .doubleValue()
                                / steps,
                        "");
                welfare.setCoefficient(mw, from + (to - from) * (step + 0.5) / steps);
                bought.setCoefficient(mw, -1);
            }
        }
    }

    private void addArea(NetConstraint area) {
        MPConstraint least = solver.makeConstraint(area.netRequired().decimal().doubleValue(), MPSolver.infinity());
        MPConstraint most = solver.makeConstraint(
                0,
                area.netMaximum() == null
                        ? MPSolver.infinity()
                        : area.netMaximum().decimal().doubleValue());
        in(area).forEach(
                        column -> Stream.of(least, most).forEach(row -> row.setCoefficient(column.share, column.mw())));
        MPVariable shortfall = solver.makeNumVar(0, MPSolver.infinity(), "");
        least.setCoefficient(shortfall, 1);
        welfare.setCoefficient(shortfall, -SHORTFALL_PRICE);
    }

    private void addExemptions() {
        Map<Column, MPConstraint> waiting = new LinkedHashMap<>();
        columns.stream()
                .filter(Column::exempt)
                .forEach(column -> waiting.computeIfAbsent(
                                column, key -> solver.makeConstraint(-MPSolver.infinity(), 0))
                        .setCoefficient(column.share, 1));
        Stream<List<Column>> shortAreas = input.constraints().stream()
                .filter(area -> area.netRequired().kilowatts()
                        > in(area).stream()
                                .filter(Column::free)
                                .mapToLong(column -> column.pair.mw().kilowatts())
                                .sum())
                .map(this::in);
        Stream.concat(Stream.of(columns), shortAreas).forEach(group -> {
            MPVariable open = solver.makeBoolVar("");
            group.stream()
                    .filter(column -> column.pair.years() == 1 && column.free)
                    .forEach(column -> atMost(open, column.share));
            group.stream()
                    .filter(Column::exempt)
                    .forEach(column -> waiting.get(column).setCoefficient(open, -1));
        });
    }

    private List<Column> in(NetConstraint area) {
        return columns.stream()
                .filter(column -> Judge.isIn(input, column.offer, area))
                .toList();
    }

    private void atMost(MPVariable lesser, MPVariable greater) {
        MPConstraint row = solver.makeConstraint(-MPSolver.infinity(), 0);
        row.setCoefficient(lesser, 1);
        row.setCoefficient(greater, -1);
    }

    private Map<String, List<Megawatts>> cleared() {
        return columns.stream()
                .collect(Collectors.groupingBy(
                        column -> column.offer.unit(),
                        Collectors.mapping(
                                column -> {
                                    double share = column.share.solutionValue();
                                    return new Megawatts(Math.round((column.pair.flexible() ? share : Math.rint(share))
                                            * column.pair.mw().kilowatts()));
                                },
                                Collectors.toList())));
    }
}
