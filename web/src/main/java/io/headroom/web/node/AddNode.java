package io.headroom.web.node;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.audit.Change;
import io.headroom.persistence.audit.RecordType;
import io.headroom.persistence.node.Node;
import io.headroom.persistence.node.Nodes;
import io.headroom.web.access.Action;
import io.headroom.web.access.Actor;
import io.headroom.web.audit.AuditTrail;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

@ApplicationScoped
public class AddNode {
    private final Nodes nodes;
    private final AuditTrail audit;

    AddNode(Nodes nodes, AuditTrail audit) {
        this.nodes = nodes;
        this.audit = audit;
    }

    @Transactional
    public long run(Actor actor, String code, String name) {
        actor.require(Action.MANAGE_NODES);
        if (nodes.withCode(code).isPresent()) {
            throw new Refusal("code", "There is already a node " + code);
        }
        Node node = new Node(code, name);
        nodes.persist(node);
        audit.record(actor, Action.MANAGE_NODES, new Change(RecordType.NODE, node.id(), "Added " + node.label()));
        return node.id();
    }
}
