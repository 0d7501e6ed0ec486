package io.headroom.web.setup.snapshot;

import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.setup.auction.Auctions;
import io.headroom.persistence.setup.snapshot.PackKind;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Names the area that a node is in, for totals that span auctions. */
@ApplicationScoped
public class NodeAreas {
    private final Auctions auctions;
    private final Snapshots snapshots;

    NodeAreas(Auctions auctions, Snapshots snapshots) {
        this.auctions = auctions;
        this.snapshots = snapshots;
    }

    /** Returns a lookup that gives a node's innermost area in the newest published pack that has it in one, or else its jurisdiction. */
    public Function<Node, String> lookup() {
        List<PackSnapshot> packs = auctions.newestFirst().stream()
                .flatMap(auction -> auction.latest(PackKind.INITIAL).stream())
                .map(pack -> snapshots.of(pack).snapshot())
                .toList();
        Map<String, String> known = new HashMap<>();
        return node -> known.computeIfAbsent(
                node.code(),
                code -> packs.stream()
                        .flatMap(pack -> pack.areaOf(code).stream())
                        .findFirst()
                        .orElse(
                                node.details().jurisdiction() == null
                                        ? "In no area"
                                        : node.details().jurisdiction()));
    }
}
