package io.headroom.web.setup.area;

import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.setup.area.Area;
import io.headroom.web.registration.node.NodeMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the map that shows which constraint area each node is in. */
final class AreaMap {
    private AreaMap() {}

    /** Draws each node in its innermost area. The list must give a Level 1 area before the areas within it. */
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
