package io.headroom.web.setup.area;

import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.setup.area.Area;
import io.headroom.web.platform.text.Digest;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the operator says of one area. {@code within} is the id of its Level 1 area, if it has one. */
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
