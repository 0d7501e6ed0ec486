package io.headroom.web.qualification.finding;

/** The automatic checks that run on every application, in the order in which their findings are shown. */
public enum Check {
    RECORD("Existing MW against the register of plant"),
    IDENTITY("Connection and meter points against every other unit"),
    TWIN("Likely twins: plant of the same name, or of the same kind and size at the same node"),
    REGISTRATION("The unit's details against its approved registration"),
    EARLIER_AWARDS("Earlier awards that match no unit, or lie at another node"),
    WORKING("Warnings in the working"),
    TECHNOLOGY("Combustion and variable output against the Technology Class"),
    FIRM_ACCESS("Size against firm access"),
    DURATION("The duration against the longest allowed, and any ruling"),
    BAND_EDGE("Run-hour limits just above the edge of a band"),
    EVIDENCE("Missing permits and connection agreements"),
    LAST_APPLICATION("Changes since the unit's last application");

    private final String label;

    Check(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
