package io.headroom.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Someone at a browser, who finds things by what the page calls them. */
final class Person {
    /** A whole run of the journeys leaves them out, because they are slow and nothing checks them. */
    private static final boolean SCREENSHOTS = !Boolean.getBoolean("no-screenshots");

    private static final String AXE = axeScript();
    private static final Pattern PUBLISHED = keycloakPaths();

    /** Asks only for violations. Describing every element that passed would take longer than the checks do. */
    private static final String VIOLATIONS = """
            async () => (await axe.run({resultTypes: ['violations']})).violations
                .flatMap(violation => violation.nodes.map(node => violation.id + ' at ' + node.html))""";

    final Page page;

    /** Script errors, missing assets and axe violations, on any page that was opened. */
    final List<String> faults = new ArrayList<>();

    /** With no JavaScript and no mouse. */
    final boolean plain;

    Person(Page page, boolean plain) {
        this.page = page;
        this.plain = plain;
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> {
            String path = request.url().replaceFirst("^https?://[^/]*", "").replaceFirst("[?#].*", "");
            if (path.matches("/(realms|resources)/.*")
                    && !PUBLISHED.matcher(path).find()) {
                faults.add("The manual's proxy would not pass " + path);
            }
        });
        page.onResponse(response -> {
            if (response.status() >= 400
                    && !response.request().isNavigationRequest()
                    && response.url().matches(".*/(assets|webjars)/.*")) {
                faults.add(response.url());
            }
        });
    }

    Person signIn(String username) {
        return signIn(username, "headroom-demo");
    }

    Person signIn(String username, String password) {
        return triesToSignIn(username, password).sees("What you need to do");
    }

    Person triesToSignIn(String username, String password) {
        use(page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName("Sign in").setExact(true)));
        return type("E-mail address or username", username).givesPassword(password);
    }

    Person givesPassword(String password) {
        return type("Password", password).use(page.locator("#kc-login"));
    }

    Person open(String path) {
        page.navigate(path);
        return this;
    }

    String path() {
        return URI.create(page.url()).getPath();
    }

    /** Clicks the link or button whose name starts so. */
    Person click(String name) {
        Page.GetByRoleOptions named = new Page.GetByRoleOptions().setName(starting(name));
        return use(page.getByRole(AriaRole.LINK, named)
                .or(page.getByRole(AriaRole.BUTTON, named))
                .first());
    }

    Person unfold(String summary) {
        return use(page.locator("summary")
                .filter(new Locator.FilterOptions().setHasText(summary))
                .first());
    }

    /** Without JavaScript, a run's page does not follow it unless asked. */
    Person waitsForTheRun() {
        for (int tries = 0;
                plain && tries < 600 && page.getByText("Check again").isVisible();
                tries++) {
            click("Check again");
        }
        return this;
    }

    /** Without JavaScript, the live figures need their button. */
    Person seesLive(String... texts) {
        return (plain ? click("Update the figures") : this).sees(texts);
    }

    private Person use(Locator control) {
        if (plain) {
            tabTo(control).press("Enter");
        } else {
            control.click();
        }
        page.waitForLoadState();
        return this;
    }

    /** A radio button is reached through its group. */
    private Locator tabTo(Locator control) {
        control.waitFor();
        String reached =
                "wanted => wanted === document.activeElement || (wanted.type === 'radio' && wanted.name === document.activeElement.name)";
        ElementHandle wanted = control.elementHandle();
        for (int presses = 0; plain && !Boolean.TRUE.equals(wanted.evaluate(reached)); presses++) {
            assertThat(presses).as("presses of Tab to reach %s", control).isLessThan(1_000);
            page.keyboard().press("Tab");
        }
        return control;
    }

    Person type(String label, String text) {
        (plain ? tabTo(field(label)) : field(label)).fill(text);
        return this;
    }

    Person choose(String label, String option) {
        (plain ? tabTo(field(label)) : field(label)).selectOption(option);
        return this;
    }

    Person tick(String label) {
        Locator box = page.getByLabel(starting(label))
                .and(page.locator("[type=checkbox]:visible, [type=radio]:visible"))
                .first();
        if (!plain) {
            box.check();
        } else if (!box.isChecked()) {
            tabTo(box).press("Space");
        }
        return this;
    }

    Person upload(String label, Path file) {
        field(label).setInputFiles(file);
        return this;
    }

    Locator field(String label) {
        return page.getByLabel(starting(label))
                .filter(new Locator.FilterOptions().setVisible(true))
                .and(page.locator("input, select, textarea"))
                .first();
    }

    Person sees(String... texts) {
        for (String text : texts) {
            PlaywrightAssertions.assertThat(page.locator("main"))
                    .containsText(
                            text,
                            new LocatorAssertions.ContainsTextOptions()
                                    .setUseInnerText(true)
                                    .setTimeout(20_000));
        }
        return this;
    }

    Person doesNotSee(String text) {
        assertThat(page.locator("main").innerText()).doesNotContain(text);
        return this;
    }

    /** Runs axe on the page, and keeps a picture of it in target/screenshots. */
    Person inspect(String name) {
        if (plain) {
            return this;
        }
        page.evaluate(AXE);
        ((List<?>) page.evaluate(VIOLATIONS)).forEach(violation -> faults.add(name + ": " + violation));
        if (SCREENSHOTS) {
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setPath(Path.of("target/screenshots", name + ".png")));
        }
        return this;
    }

    /** The pattern goes to the browser, whose expressions have no \Q. */
    private static Pattern starting(String text) {
        return Pattern.compile("^\\s*" + text.replaceAll("[.*+?^${}()|\\[\\]\\\\/]", "\\\\$0"));
    }

    private static Pattern keycloakPaths() {
        return Pattern.compile(Pattern.compile("(?m)^location ~ (\\S+) \\{ proxy_pass http://127.0.0.1:8081")
                .matcher(Demo.read(Path.of("../docs/operations.md")))
                .results()
                .map(location -> location.group(1))
                .reduce("(?!)", (all, next) -> all + "|" + next));
    }

    private static String axeScript() {
        try (InputStream in = Person.class.getResourceAsStream("/axe.min.js")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
