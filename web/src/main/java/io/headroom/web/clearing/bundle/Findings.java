package io.headroom.web.clearing.bundle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Collects what one check finds. */
final class Findings {
    private final List<String> details = new ArrayList<>();
    private Verification.Finding worst = Verification.Finding.AGREES;

    void differs(String detail) {
        add(Verification.Finding.DIFFERS, detail);
    }

    void require(boolean holds, String otherwise) {
        if (!holds) {
            differs(otherwise);
        }
    }

    void warn(String detail) {
        add(Verification.Finding.WARNS, detail);
    }

    void cannotConfirm(String detail) {
        add(Verification.Finding.NOT_CONFIRMED, detail);
    }

    /** Runs part of a check. A part that cannot be read is a difference, and the other parts are still checked. */
    void guarded(String what, Runnable part) {
        try {
            part.run();
        } catch (RuntimeException malformed) {
            differs(what + " cannot be checked, because a part of the file is missing or malformed");
        }
    }

    Verification.Finding worst() {
        return worst;
    }

    List<String> details() {
        return List.copyOf(details);
    }

    private void add(Verification.Finding finding, String detail) {
        worst = Collections.max(List.of(worst, finding));
        details.add(detail);
    }
}
