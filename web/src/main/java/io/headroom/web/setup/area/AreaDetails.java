package io.headroom.web.setup.area;

import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.setup.area.Area;
import io.headroom.web.platform.text.Digest;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values that the operator enters for one constraint area: its name, level, quantities and nodes.
 *
 * @param within the id of the Level 1 area that contains this area, or null if this area is at Level 1
 */
public record AreaDetails(String name, @Nullable Long within, Area.Amounts amounts, Set<Long> nodes) {
    static AreaDetails of(Area area) {
        return new AreaDetails(
                area.name(),
                area.within() == null ? null : area.within().id(),
                area.amounts(),
                area.nodes().stream().map(Node::id).collect(Collectors.toCollection(TreeSet::new)));
    }

    String revision() {
        return Digest.of(toString());
    }
}
