package io.headroom.persistence.node;

import io.headroom.persistence.store.Stored;
import jakarta.persistence.Entity;

@Entity
public class Node extends Stored {
    private String code;
    private String name;

    protected Node() {}

    public Node(String code, String name) {
        this.code = code;
        this.name = name;
    }

    public String code() {
        return code;
    }

    public String name() {
        return name;
    }

    public String label() {
        return name + " (" + code + ")";
    }
}
