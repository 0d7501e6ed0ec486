package io.headroom.persistence.platform.access;

/** What a user may do for a company. Each includes those before it. */
public enum Rights {
    READ("Only read", "They see everything of the company's, prices included, and change nothing"),
    PREPARE("Prepare", "They can also manage units, attach evidence, and save drafts of applications and offers"),
    SUBMIT("Submit", "They can also submit, withdraw, reply, report and sell for the company");

    private final String label;
    private final String hint;

    Rights(String label, String hint) {
        this.label = label;
        this.hint = hint;
    }

    public String label() {
        return label;
    }

    public String hint() {
        return hint;
    }

    public boolean includes(Rights other) {
        return compareTo(other) >= 0;
    }
}
