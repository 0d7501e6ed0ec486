package io.headroom.web.setup.parameters;

import io.headroom.persistence.setup.auction.Auction;
import io.headroom.persistence.setup.parameters.ParameterSets;
import io.headroom.persistence.setup.parameters.Parameters;
import io.headroom.web.platform.page.Listing;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/**
 * Finds the parameters that the regulator is editing: the draft or, if there is no draft, the last published version.
 */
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

    /** Returns a token that changes when any value, the Code version or the last published version changes. */
    public String revision(Auction auction) {
        return parameterSets.published(auction.id()).size() + ":" + auction.codeVersion() + ":"
                + ParameterListing.of(auction.codeVersion(), values(auction)).revision();
    }

    /** Lists how the draft differs from the last published version. The list is empty before the first publication. */
    List<Listing.Difference> differences(Auction auction) {
        return parameterSets
                .latest(auction.id())
                .map(latest -> ParameterListing.of(auction.codeVersion(), values(auction))
                        .since(ParameterListing.of(auction.codeVersion(), parameterSets.values(latest))))
                .orElse(List.of());
    }
}
