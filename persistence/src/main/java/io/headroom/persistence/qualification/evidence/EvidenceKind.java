package io.headroom.persistence.qualification.evidence;

/** The kinds of evidence that an applicant can attach, each with a description of the documents that are accepted. */
public enum EvidenceKind {
    PERMIT(
            "Environmental licence or permit",
            "The licence or permit in force, showing the run-hour limit (C.3.8.1). For New Capacity, its draft or the application for it"),
    CONNECTION(
            "Connection agreement",
            "The signed agreement, or the connection offer, showing the capacity and any firm access"),
    OTHER("Other evidence", "Anything else that supports an answer, such as a test certificate or planning consent"),
    EXCEPTION(
            "Support for an exception",
            "Costs or plans behind a request to the Regulatory Authorities. The System Operators cannot open it"),
    DELIVERY(
            "Evidence of what is built",
            "A Grid Code test certificate, or a licence or permit that shows a changed limit");

    private final String label;
    private final String accepted;

    EvidenceKind(String label, String accepted) {
        this.label = label;
        this.accepted = accepted;
    }

    public String label() {
        return label;
    }

    public String accepted() {
        return accepted;
    }
}
