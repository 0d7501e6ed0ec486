package io.headroom.web.qualification.optout;

import io.headroom.core.quantity.Megawatts;
import io.headroom.persistence.qualification.optout.OptOut;
import io.headroom.persistence.qualification.optout.OptOuts;
import io.headroom.persistence.registration.unit.MarketUnit;
import io.headroom.persistence.registration.unit.MarketUnits;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.registration.plant.PlantRecords;
import io.headroom.web.registration.plant.PlantRegister;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists the units that have no live application in an auction, with any opt-out and with what they have built. */
@ApplicationScoped
public class AbsentUnits {
    /**
     * One Capacity Market Unit with no live application.
     *
     * @param optOut its opt-out, if one applies or the last was refused
     * @param built its commissioned MW in the register of plant, before de-rating
     */
    public record Absent(MarketUnit unit, @Nullable OptOut optOut, Megawatts built) {
        public boolean isOptedOut() {
            return optOut != null && !optOut.isRefused();
        }
    }

    /** The units that neither applied nor opted out, and the number of opt-outs that await a ruling. */
    public record Summary(long units, Megawatts built, long waiting) {}

    private final MarketUnits units;
    private final OptOuts optOuts;
    private final PlantRegister register;

    AbsentUnits(MarketUnits units, OptOuts optOuts, PlantRegister register) {
        this.units = units;
        this.optOuts = optOuts;
        this.register = register;
    }

    /** Lists the opt-outs first, and then the largest built plant. */
    public List<Absent> in(Auction auction) {
        Map<Long, OptOut> out = optOuts.latestIn(auction);
        List<MarketUnit> absent = units.absentFrom(auction.id());
        PlantRecords records = register.ofAll(absent);
        return absent.stream()
                .map(unit -> new Absent(unit, out.get(unit.id()), records.built(unit)))
                .sorted(Comparator.comparing((Absent line) -> line.optOut() == null)
                        .thenComparing(Absent::built, Comparator.reverseOrder()))
                .toList();
    }

    public Summary summary(Auction auction) {
        List<Absent> silent = in(auction).stream()
                .filter(line -> !line.isOptedOut() && line.unit().hasPlant())
                .toList();
        return new Summary(
                silent.size(),
                silent.stream().map(Absent::built).reduce(Megawatts.ZERO, Megawatts::plus),
                optOuts.waitingIn(auction).size());
    }
}
