package io.headroom.web.registration.node;

import static java.util.Objects.requireNonNull;

import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.web.platform.form.Option;
import io.headroom.web.platform.upload.Column;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Builds the "Node" column of an upload. A cell can identify a node by its number, its label, or a name that no other
 * node has.
 */
public final class NodeColumn {
    private NodeColumn() {}

    public static Column of(Map<String, Node> byCode) {
        return Column.text("Node", "From the list, or its number.", "bus", "node number", "connection node")
                .choosing(Option.of(byCode.values(), Node::code, Node::label), option -> {
                    Node node = requireNonNull(byCode.get(option.value()));
                    return Stream.of(node.name(), node.details().name())
                            .distinct()
                            .toList();
                });
    }

    public static Map<String, Node> byCode(Nodes nodes) {
        Map<String, Node> byCode = new LinkedHashMap<>();
        nodes.byName().forEach(node -> byCode.put(node.code(), node));
        return byCode;
    }
}
