package io.headroom.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One company learns the address of another's application, and can neither read nor change it. */
class SeparationJourneyTest extends Journey {
    @Test
    void anAddressIsOfNoUseToAnotherCompany() {
        Person alder = signInWithoutJavaScript("participant")
                .click("Apply for T-4 " + Steps.demoYear(5))
                .click("Start from T-");
        String application = alder.path();
        String task = alder.page.locator(".govuk-task-list__link").first().getAttribute("href");
        alder.open(task)
                .type("Firm Network Access Capacity", "12.345")
                .click("Update the figures")
                .click("Save and continue")
                .sees("12.345 MW");
        String revision = alder.page.locator("[name=revision]").inputValue();

        Person birch = signIn("participant2")
                .click("Units")
                .click("Register a new Interconnector")
                .inspect("register");
        String token = birch.page.locator("[name=csrf-token]").inputValue();
        for (String path : List.of(task, application + "/check", application + "/withdraw")) {
            FormData form = FormData.create()
                    .set("csrf-token", token)
                    .set("revision", revision)
                    .set("button", "later");
            assertThat(birch.page
                            .request()
                            .post(path, RequestOptions.create().setForm(form))
                            .status())
                    .as(path)
                    .isEqualTo(404);
        }
        for (String path : List.of(application, task, application + "/check")) {
            assertThat(birch.page.navigate(path).status()).as(path).isEqualTo(404);
            birch.sees("Page not found").doesNotSee("12.345");
        }
        birch.inspect("not-found")
                .open(application.replace("/applications", "/queue"))
                .sees("Your role cannot");

        alder.click("Submit the application").sees("Application received", "Version 1 of", "12.345 MW");
    }
}
