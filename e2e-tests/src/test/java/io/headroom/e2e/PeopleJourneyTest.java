package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A new company's administrator invites a colleague, who signs in through Keycloak, is removed, and comes back in another role. */
class PeopleJourneyTest extends Journey {
    private static final String COMPANY = "Journey Energy (fictional)";
    private static final String MANAGER = "manager@demo.example";
    private static final String COLLEAGUE = "test.o'colleague@demo.example";
    private static final String PASSWORD = "three plain words";

    @Test
    void anInvitedUserSignsInAndIsLaterLockedOut() {
        Person administrator = signIn("administrator")
                .click("Companies")
                .type("Name of a new company", COMPANY)
                .click("Create the company");
        invites(administrator, "Manager (day)", MANAGER).sees("A name can have letters");
        Person manager = accepts(invites(administrator, "Manager", MANAGER), MANAGER)
                .click("Companies")
                .click(COMPANY)
                .inspect("company");
        Person colleague = accepts(invites(manager, "Ó Colleague", COLLEAGUE), COLLEAGUE)
                .click("Units")
                .sees("You have no units yet");
        assertThat(colleague.page.locator("header").innerText())
                .contains("Test Ó Colleague · Participant", "Acting for " + COMPANY);

        manager.click("Test Ó Colleague")
                .click("Remove Test")
                .sees("The user is removed")
                .doesNotSee("did not answer");

        colleague.click("Units").sees("Your access to Headroom has been removed");
        Person returning = visitor().triesToSignIn(COLLEAGUE, PASSWORD);
        com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat(returning.page.locator("body"))
                .containsText("Account is disabled");

        administrator
                .click("Users")
                .click("Test Ó Colleague")
                .tick("Monitor")
                .inspect("user")
                .click("Restore access")
                .doesNotSee("did not answer");
        // The manager saw the first link, so its password does not open the wider role.
        accepts(administrator.sees("They cannot sign in until").click("Make a new link"), COLLEAGUE)
                .click("Audit trail")
                .type("Words, unit", "colleague")
                .click("Search")
                .sees("Removed Test Ó Colleague from " + COMPANY, "from Participant to Monitor")
                .inspect("audit");

        KeycloakConsole console = new KeycloakConsole(Demo.shared());
        console.call("DELETE", "/users/" + console.idOf("/users?email=" + MANAGER), "");
        accepts(administrator.click("Users").click("Test Manager").click("Make a new link"), MANAGER)
                .click("Companies")
                .sees(COMPANY);
        administrator.sees("whose login had been deleted in Keycloak");
    }

    private static Person invites(Person inviter, String lastName, String address) {
        return inviter.type("First name", "Test")
                .type("Last name", lastName)
                .type("E-mail address", address)
                .click("Invite the user");
    }

    /** The demo has no mail server, so the inviter passes the link on. */
    private Person accepts(Person inviter, String address) {
        String link = inviter.page.locator("#link").innerText();
        inviter.click("I have copied it").sees("Invited");
        Person invitee = visitor()
                .open(link)
                .type("Password", address)
                .type("The same password", address)
                .click("Set the password")
                .sees("This password is not allowed")
                .type("Password", PASSWORD)
                .type("The same password", PASSWORD)
                .click("Set the password")
                .sees("Your password is set");
        return invitee.open(link).sees("This link has been used").signIn(address, PASSWORD);
    }

    /** Every person's requests are checked against the proxy's paths, so this also shows that the page works behind it. */
    @Test
    void aParticipantCanReachTheirAccountToAddASecondFactor() {
        Person participant = signIn("participant2")
                .open("http://127.0.0.1:" + (Demo.shared().port + 1)
                        + "/realms/headroom/account/account-security/signing-in");
        participant.page.getByText("Set up Authenticator application").first().waitFor();
    }

    @Test
    void aCopyOfASessionEndsWithItsSignOut() {
        Person owner = signIn("operator");
        Person copy = visitor();
        copy.page.context().addCookies(owner.page.context().cookies());
        copy.open("/nodes/new").type("Number", "S1").type("Name", "After Sign-out");

        String ended = "select id from ended_session";
        int before = Demo.shared().query(ended).size();
        owner.click("Sign out");
        Demo.await("the sign-out is recorded", () -> Demo.shared().query(ended).size() > before);

        copy.click("Save the node").sees("Your login has ended").open("/").signIn("operator");
    }
}
