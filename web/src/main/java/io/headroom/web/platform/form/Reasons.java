package io.headroom.web.platform.form;

import io.headroom.core.working.Refusal;

/** Reads and requires the reason that must accompany a decision or an amendment under the Code. */
public final class Reasons {
    private Reasons() {}

    /** Refuses the field {@code reason} if it is empty. */
    public static String require(String reason, String forWhat) {
        if (reason.isBlank()) {
            throw new Refusal("reason", "Enter the reason for " + forWhat);
        }
        return reason;
    }

    public static String read(Form form) {
        return form.entry("reason", "the reason").optionalParagraphs();
    }
}
