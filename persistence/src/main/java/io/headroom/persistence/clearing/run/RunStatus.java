package io.headroom.persistence.clearing.run;

import io.headroom.persistence.platform.access.Stage;

/** How far a run has got: from running, through the release of its results, to the regulator's ruling on them. */
public enum RunStatus {
    RUNNING("Running", Stage.RUN),
    FAILED("Ended with no outcome", Stage.CLOSED),
    UNPROVEN("Stopped without a proof", Stage.CLOSED),
    PROVEN("Proven, not yet released", Stage.RUN),
    RELEASED("Provisional results", Stage.RELEASED),
    SENT_BACK("Sent back", Stage.CLOSED),
    APPROVED("Approved", Stage.FINISHED);

    private final String label;
    private final Stage stage;

    RunStatus(String label, Stage stage) {
        this.label = label;
        this.stage = stage;
    }

    public String label() {
        return label;
    }

    /** Returns the stage that an auction is in while its latest run has this status. */
    public Stage stage() {
        return stage;
    }
}
