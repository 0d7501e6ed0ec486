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

/** The decrypted input and result of a finished run. Both are read as they were recorded, and are not recalculated. */
public record RunRecord(Run run, RunInput input, AuctionInput auction, ClearingResult result) {
    /** The result of one pair, with the unit that offered the pair. */
    public record Line(RunUnit unit, PairResult result) {
        public CapacityPair.Capacity capacity() {
            return unit.capacityOf(result.number());
        }

        public boolean isAwarded() {
            return !result.cleared().isZero();
        }
    }

    /** Every pair in the run, ordered by unit and then by pair number. */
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

    /** Runs the independent check on the stored outcome again, and returns the rules that the outcome breaks. */
    public List<Fault> breaches() {
        return OutcomeCheck.breaches(auction, result.pairs());
    }
}
