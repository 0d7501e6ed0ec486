package io.headroom.web.setup.parameters;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.page.Listing;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** What the regulator is working on: the draft, or, until something is changed, the last published version. */
@ApplicationScoped
public class ParameterDrafts {
    private final ParameterSets parameterSets;

    ParameterDrafts(ParameterSets parameterSets) {
        this.parameterSets = parameterSets;
    }

    public Parameters values(Auction auction) {
        return parameterSets.values(parameterSets
                .draft(auction.id())
                .or(() -> parameterSets.latest(auction.id()))
                .orElseThrow());
    }

    /** Names all of the values, and the version that they amend. */
    public String revision(Auction auction) {
        return parameterSets.published(auction.id()).size() + ":" + auction.codeVersion() + ":"
                + ParameterListing.of(auction.codeVersion(), values(auction)).revision();
    }

    /** Empty before the first publication. */
    List<Listing.Difference> differences(Auction auction) {
        return parameterSets
                .latest(auction.id())
                .map(latest -> ParameterListing.of(auction.codeVersion(), values(auction))
                        .since(ParameterListing.of(auction.codeVersion(), parameterSets.values(latest))))
                .orElse(List.of());
    }
}
