package io.headroom.core.auction;

import java.util.Arrays;

/**
 * Decides which area the search branches in first. An area that the search keeps returning to is where cases fail, so
 * the round restarts with that area first. Those cases then fail early, before branching in other areas multiplies
 * them.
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

    /** Returns the area's priority. The search branches first in the area with the highest. */
    int rank(int area) {
        return place[area];
    }

    void newRound() {
        patience = FIRST_PATIENCE;
        Arrays.fill(visits, 0);
    }

    /**
     * Counts a visit to the area. Returns true if the area has moved to the front, so that the round must restart. Each
     * restart triples the visits needed for the next, so every round ends.
     */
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
