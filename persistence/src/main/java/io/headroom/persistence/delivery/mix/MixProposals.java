package io.headroom.persistence.delivery.mix;

import io.headroom.persistence.platform.store.Store;
import io.headroom.persistence.registration.unit.MarketUnit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds and stores proposals to change a unit's mix of generators. */
@ApplicationScoped
public class MixProposals implements Store<MixProposal> {
    public List<MixProposal> newestFirst(MarketUnit unit) {
        return list("qualification.marketUnit = ?1 order by id desc", unit);
    }

    /** Returns the proposals that are waiting for a ruling and have not been replaced by a later proposal. */
    public List<MixProposal> waiting() {
        return list(
                        "from MixProposal p where p.agreed is null and not exists (select 1 from MixProposal q where q.qualification.marketUnit = p.qualification.marketUnit and q.id > p.id) order by p.id")
                .stream()
                .filter(MixProposal::lacksRuling)
                .toList();
    }
}
