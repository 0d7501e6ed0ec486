package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

/** Gives a journey its browser, and its people their own windows. */
abstract class Journey {
    private static final boolean ALL_PLAIN = Boolean.getBoolean("plain");

    private static Playwright playwright;
    private static Browser browser;

    private final List<Person> people = new ArrayList<>();

    @BeforeAll
    static void launch() {
        // If no browser is found, Playwright downloads its own.
        String chromium = chromium();
        playwright = Playwright.create(new Playwright.CreateOptions()
                .setEnv(chromium.isEmpty() ? Map.of() : Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions()
                .setArgs(List.of(
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-quic",
                        "--disable-gpu"));
        browser = playwright
                .chromium()
                .launch(chromium.isEmpty() ? options : options.setExecutablePath(Path.of(chromium)));
    }

    /** The path of an installed Chromium, or an empty text. The headless shell comes first, because it is quicker. */
    private static String chromium() {
        return Stream.of(
                        System.getenv().getOrDefault("HEADROOM_CHROMIUM", ""),
                        "chromium-headless-shell",
                        "chromium",
                        "chromium-browser",
                        "google-chrome",
                        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")
                .flatMap(name -> Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(directory -> Path.of(directory).resolve(name)))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .map(Path::toString)
                .findFirst()
                .orElse("");
    }

    @AfterAll
    static void close() {
        playwright.close();
    }

    @AfterEach
    void noPageHadAFault() {
        people.forEach(person -> person.page.context().close());
        assertThat(people.stream().flatMap(person -> person.faults.stream())).isEmpty();
    }

    String address() {
        return Demo.shared().address();
    }

    Person visitor() {
        return person(ALL_PLAIN);
    }

    Person signIn(String username) {
        return visitor().signIn(username);
    }

    Person signInWithoutJavaScript(String username) {
        return person(true).signIn(username);
    }

    /** One who is plain has no JavaScript, and only a keyboard. */
    Person person(boolean plain) {
        Person person = new Person(
                browser.newContext(new Browser.NewContextOptions()
                                .setBaseURL(address())
                                .setViewportSize(1440, 900)
                                .setLocale("en-IE")
                                .setJavaScriptEnabled(!plain))
                        .newPage(),
                plain);
        people.add(person);
        return person.open("/");
    }
}
