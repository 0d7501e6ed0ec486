package io.headroom.web.clearing.run;

import static java.util.Objects.requireNonNull;

import io.headroom.core.auction.AuctionInput;
import io.headroom.core.auction.CapacityPair;
import io.headroom.core.auction.ClearingResult;
import io.headroom.core.auction.OutcomeCheck;
import io.headroom.core.auction.PairResult;
import io.headroom.core.auction.Winnings;
import io.headroom.core.working.Fault;
import io.headroom.persistence.clearing.run.Run;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A finished run, unsealed: what it was given and what it found, as recorded and not worked out again. */
public record RunRecord(Run run, RunInput input, AuctionInput auction, ClearingResult result) {
    /** A pair, with its unit. */
    public record Line(RunUnit unit, PairResult result) {
        public CapacityPair.Capacity capacity() {
            return unit.capacityOf(result.number());
        }

        public boolean isAwarded() {
            return !result.cleared().isZero();
        }
    }

    /** By unit, and then by number. */
    public List<Line> lines() {
        Map<String, RunUnit> units = input.units().stream().collect(Collectors.toMap(RunUnit::code, unit -> unit));
        return result.pairs().stream()
                .map(pair -> new Line(requireNonNull(units.get(pair.offer().unit())), pair))
                .toList();
    }

    public List<Line> awards() {
        return lines().stream().filter(Line::isAwarded).toList();
    }

    public Winnings winnings(Collection<Line> lines) {
        return Winnings.of(
                lines.stream().map(Line::result).toList(),
                result.clearingPrice().value());
    }

    /** The checker's verdict on the stored outcome, given afresh. */
    public List<Fault> breaches() {
        return OutcomeCheck.breaches(auction, result.pairs());
    }
}
