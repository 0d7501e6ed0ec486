package io.headroom.core.auction;

import java.util.Arrays;

/**
 * Which area to branch in first. One that the search keeps coming back to is where cases fail, so the round starts
 * again with it first, and they fail before the other areas multiply them.
 */
final class AreaOrder {
    private static final long FIRST_PATIENCE = 20;

    private final long[] visits;
    private final int[] place;
    private long patience;
    private int front;

    AreaOrder(int areas) {
        visits = new long[areas];
        place = new int[areas];
    }

    /** Higher goes first. */
    int rank(int area) {
        return place[area];
    }

    void newRound() {
        patience = FIRST_PATIENCE;
        Arrays.fill(visits, 0);
    }

    /** Says whether the order has changed, so that the round should start again. Patience grows, so every round ends. */
    boolean visit(int area) {
        if (++visits[area] <= patience || (front > 0 && place[area] == front)) {
            return false;
        }
        place[area] = ++front;
        patience *= 3;
        Arrays.fill(visits, 0);
        return true;
    }
}
