package io.headroom.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Stretches that more than one journey walks. */
final class Steps {
    private static final ZoneId IRELAND = ZoneId.of("Europe/Dublin");

    private Steps() {}

    /** The demo's auctions are for Capacity Years counted from today. */
    static String demoYear(int yearsAhead) {
        int start = LocalDate.now(IRELAND).getYear() + yearsAhead;
        return String.format("%d/%02d", start, (start + 1) % 100);
    }

    /** A unit at a northern node is in sterling. */
    static void registerGenerator(Person participant, String id, String name, String technologyClass, String node) {
        participant
                .click("Units")
                .click("Register a new Generator Unit")
                .type("Unit ID", id)
                .type("Name", name)
                .choose("Node", node)
                .choose("Technology Class", technologyClass)
                .tick(node.contains("(N") ? "Sterling" : "Euro");
        participant.tick(technologyClass.equals("Gas Turbine") ? "Yes" : "No");
        participant.click("Register the unit").sees(name + " is registered");
    }

    /** No route moves the clock, so the regulator moves the date to the next whole second, and waits for it. */
    static void bringForward(Person regulator, String auction, String... milestones) {
        regulator.open(auction).click("Amend the timetable");
        ZonedDateTime soon = inSeconds(1);
        for (String milestone : milestones) {
            regulator
                    .type("Date, " + milestone, soon.toLocalDate().toString())
                    .type("Time, " + milestone, soon.toLocalTime().toString());
        }
        regulator.type("Reason", "Everyone is ready early").click("Publish the new timetable");
        if (List.of(milestones).contains("Gate closure")) {
            regulator
                    .sees("Who could be shut out")
                    .tick("I mean to bring the deadline forward")
                    .click("Publish the new timetable");
        }
        regulator.sees("The timetable is amended");
        regulator.page.waitForCondition(() -> Instant.now().isAfter(soon.toInstant()));
    }

    /** Saves a decision that qualifies a unit, with a reason for any findings. A substitution may have new ones to read first. */
    static Person savesDecision(Person operator) {
        for (int tries = 0;
                tries < 2
                        && operator.page
                                .locator("button:text('Save the decision')")
                                .isVisible();
                tries++) {
            if (operator.page.locator("#findingsReason").isVisible()) {
                operator.type("Why should it qualify", "Checked against its papers.");
            }
            operator.click("Save the decision");
        }
        return operator;
    }

    static ZonedDateTime inSeconds(int seconds) {
        return ZonedDateTime.now(IRELAND).truncatedTo(ChronoUnit.SECONDS).plusSeconds(seconds);
    }

    /** RFC 6238. A code cannot be used twice, so a second login takes the next. */
    static String oneTimeCode(String secret, int stepsAhead) {
        try {
            Mac mac = Mac.getInstance("HmacSHA1");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), mac.getAlgorithm()));
            byte[] hash = mac.doFinal(ByteBuffer.allocate(Long.BYTES)
                    .putLong(Instant.now().getEpochSecond() / 30 + stepsAhead)
                    .array());
            return "%06d"
                    .formatted(
                            (ByteBuffer.wrap(hash).getInt(hash[hash.length - 1] & 15) & Integer.MAX_VALUE) % 1_000_000);
        } catch (java.security.GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
