package io.headroom.web.registration.account;

import io.headroom.web.platform.form.Entry;
import io.headroom.web.platform.form.Form;
import java.util.Locale;
import java.util.regex.Pattern;

/** The name and e-mail address of a person who is being invited to Headroom. */
public record Invitee(String firstName, String lastName, String email) {
    private static final Pattern ADDRESS =
            Pattern.compile("[a-z0-9_'+-]+(\\.[a-z0-9_'+-]+)*@([a-z0-9-]+\\.)+[a-z][a-z0-9-]+");

    public static Invitee read(Form form) {
        String firstName = form.entry("firstName", "the first name").line();
        String lastName = form.entry("lastName", "the last name").line();
        Entry address = form.entry("email", "the e-mail address");
        String email = address.line().toLowerCase(Locale.ROOT);
        if (!isAddress(email)) {
            address.reject("must be one address, like name@company.example");
        }
        return new Invitee(firstName, lastName, email);
    }

    public static boolean isAddress(String email) {
        return email.length() <= Entry.LINE && ADDRESS.matcher(email).matches();
    }

    String name() {
        return firstName + " " + lastName;
    }
}
