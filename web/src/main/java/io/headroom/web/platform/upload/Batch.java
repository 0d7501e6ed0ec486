package io.headroom.web.platform.upload;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Gathers the work of many steps of an upload for one call, which can then read what they all need at once. */
public final class Batch<T> {
    private final List<T> gathered = new ArrayList<>();
    private final Consumer<List<T>> action;

    public Batch(Consumer<List<T>> action) {
        this.action = action;
    }

    /** Returns the work of a step that has this item to save. */
    public Runnable of(T item) {
        return () -> gathered.add(item);
    }

    void save() {
        action.accept(List.copyOf(gathered));
        gathered.clear();
    }
}
