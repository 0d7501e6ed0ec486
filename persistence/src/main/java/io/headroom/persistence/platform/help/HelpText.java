package io.headroom.persistence.platform.help;

import io.headroom.persistence.platform.store.Stored;
import jakarta.persistence.Entity;

/** Whom to contact, and how a company joins the market. Each change is a new row. */
@Entity
public class HelpText extends Stored {
    private String contact;
    private String joining;

    protected HelpText() {}

    public HelpText(String contact, String joining) {
        this.contact = contact;
        this.joining = joining;
    }

    public String contact() {
        return contact;
    }

    public String joining() {
        return joining;
    }
}
