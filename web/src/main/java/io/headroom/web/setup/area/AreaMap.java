package io.headroom.web.setup.area;

import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.setup.area.Area;
import io.headroom.web.registration.node.NodeMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

final class AreaMap {
    private AreaMap() {}

    /** Each node is drawn in its innermost area, which is the later in the list. */
    static NodeMap of(List<Node> nodes, List<Area> areas) {
        Map<Long, String> innermost = new HashMap<>();
        areas.forEach(area -> area.nodes().forEach(node -> innermost.put(node.id(), area.name())));
        return NodeMap.of(
                nodes.stream()
                        .map(node -> NodeMap.Place.of(node, innermost.get(node.id())))
                        .toList(),
                areas.stream().map(Area::name).toList());
    }
}
