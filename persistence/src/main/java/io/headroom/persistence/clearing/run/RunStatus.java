package io.headroom.persistence.clearing.run;

import io.headroom.persistence.platform.access.Stage;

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

    /** Where an auction stands while its latest run has this status. */
    public Stage stage() {
        return stage;
    }
}
