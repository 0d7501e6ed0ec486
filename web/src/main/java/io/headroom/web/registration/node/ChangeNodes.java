package io.headroom.web.registration.node;

import io.headroom.core.working.Refusal;
import io.headroom.persistence.platform.audit.Change;
import io.headroom.persistence.platform.audit.RecordType;
import io.headroom.persistence.registration.node.Node;
import io.headroom.persistence.registration.node.Nodes;
import io.headroom.web.platform.access.Action;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.audit.AuditTrail;
import io.headroom.web.platform.form.Conflict;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import org.jspecify.annotations.Nullable;

/**
 * The operator adds, changes or removes a node. Published packs and submitted applications keep each node as it was.
 */
@ApplicationScoped
public class ChangeNodes {
    private final Nodes nodes;
    private final AuditTrail audit;

    ChangeNodes(Nodes nodes, AuditTrail audit) {
        this.nodes = nodes;
        this.audit = audit;
    }

    @Transactional
    public long add(Actor actor, String code, Node.Details details) {
        lock(actor);
        if (nodes.count("lower(code) = lower(?1)", code) > 0) {
            throw new Refusal("code", "There is already a node " + code);
        }
        return create(actor, code, details).id();
    }

    /** Replaces a node's details. If the details are null, removes the node, provided that nothing uses it. */
    @Transactional
    public void replace(Actor actor, long id, String revision, Node.@Nullable Details details) {
        lock(actor);
        Node node = nodes.findByIdOptional(id).orElseThrow(NotFoundException::new);
        Conflict.unlessSame(revision, node.details(), Conflict.WHILE_EDITING);
        if (details != null) {
            change(actor, node, details);
        } else if (nodes.isUsed(node)) {
            throw new Refusal("", node.label() + " cannot be removed, because a unit, an area or an award uses it");
        } else {
            nodes.delete(node);
            record(actor, node, "Removed " + node.label());
        }
    }

    private void lock(Actor actor) {
        actor.require(Action.MANAGE_NODES);
        nodes.lockList();
    }

    private Node create(Actor actor, String code, Node.Details details) {
        Refusal.ifAny(NodeFields.faults(details));
        Node node = new Node(code, details);
        nodes.persist(node);
        record(actor, node, "Added " + node.label());
        return node;
    }

    private void change(Actor actor, Node node, Node.Details details) {
        Refusal.ifAny(NodeFields.faults(details));
        String was = node.label();
        node.change(details);
        record(actor, node, "Changed the details of " + was);
    }

    private void record(Actor actor, Node node, String summary) {
        audit.record(actor, Action.MANAGE_NODES, new Change(RecordType.NODE, node.id(), summary));
    }
}
