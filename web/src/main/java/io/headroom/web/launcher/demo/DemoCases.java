package io.headroom.web.launcher.demo;

import io.headroom.persistence.qualification.application.Application;
import io.headroom.persistence.qualification.application.Applications;
import io.headroom.persistence.qualification.concern.Concern;
import io.headroom.persistence.qualification.concern.Topic;
import io.headroom.persistence.qualification.evidence.Evidence;
import io.headroom.persistence.qualification.exceptionrequest.ExceptionKind;
import io.headroom.persistence.setup.auction.Auction;
import io.headroom.web.platform.access.Actor;
import io.headroom.web.platform.export.Pdf;
import io.headroom.web.platform.time.MarketClock;
import io.headroom.web.qualification.application.ApplicationFiles;
import io.headroom.web.qualification.application.MissingEvidence;
import io.headroom.web.qualification.concern.AnswerConcern;
import io.headroom.web.qualification.concern.RaiseConcern;
import io.headroom.web.qualification.evidence.AttachEvidence;
import io.headroom.web.qualification.evidence.EvidenceUpload;
import io.headroom.web.qualification.exceptionrequest.AskForException;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** Creates the demo's evidence, concerns and request for an exception. */
@ApplicationScoped
class DemoCases {
    /** The operator raises a concern about this unit and the next, and accepts neither application as submitted. */
    static final String PEAKER = "Heron Point Peaker";

    static final String BATTERY = "Otter Bank Battery";

    private @Nullable Path paper;
    private final DemoCast cast;
    private final Applications applications;
    private final ApplicationFiles applicationFiles;
    private final AttachEvidence attach;
    private final RaiseConcern raise;
    private final AnswerConcern answer;
    private final AskForException ask;
    private final MarketClock clock;

    DemoCases(
            DemoCast cast,
            Applications applications,
            ApplicationFiles applicationFiles,
            AttachEvidence attach,
            RaiseConcern raise,
            AnswerConcern answer,
            AskForException ask,
            MarketClock clock) {
        this.cast = cast;
        this.applications = applications;
        this.applicationFiles = applicationFiles;
        this.attach = attach;
        this.raise = raise;
        this.answer = answer;
        this.ask = ask;
        this.clock = clock;
    }

    /** Attaches every missing piece of evidence, except that the battery is left without its connection agreement. */
    void attachMissing(Actor owner, Application application) {
        if (!application.marketUnit().name().equals(BATTERY)) {
            for (MissingEvidence want : applicationFiles.of(owner, application).missingEvidence()) {
                attach.run(
                        owner,
                        application.id(),
                        EvidenceUpload.of(
                                new Evidence.Purpose(want.kind(), want.subject().key(), null),
                                paper(),
                                want.kind().label() + " (fictional).pdf"));
            }
        }
    }

    /** Raises and answers a concern about the peaker and about the battery, if they applied in this auction. */
    void question(Auction auction) {
        for (Application application : applications.live(auction)) {
            switch (application.marketUnit().name()) {
                case PEAKER ->
                    answer(
                            raise(
                                    application,
                                    Topic.RUN_HOURS,
                                    "The permit allows fewer hours",
                                    "The draft permit allows 500 hours a year, and you applied with 1,500. Unless you can show more, we will use 500."),
                            "We mean to apply for a variation of the permit, but have not done so yet.");
                case BATTERY ->
                    answer(
                            raise(
                                    application,
                                    Topic.OTHER,
                                    "No connection offer",
                                    "We have no connection offer for the site. Without one we may reject the application."),
                            "We have applied for a connection, and expect an offer in about two years.");
                default -> {}
            }
        }
    }

    /** Leaves the participant a concern to answer, and the regulator a request to rule on. */
    void leaveOpen(long auctionId, long unitId) {
        Application application = applications
                .find("auction.id = ?1 and marketUnit.id = ?2", auctionId, unitId)
                .singleResult();
        raise(
                application,
                Topic.FIRM_ACCESS,
                "Firm access above the connection agreement",
                "Our records give this unit less firm access than the "
                        + application.submittedAnswers().all().get(0).firmAccess()
                        + " MW that you applied with. Please send the agreement, or correct the figure.");
        ask.run(
                cast.ownerOf(application.marketUnit()),
                application.id(),
                ExceptionKind.PRICE_CAP,
                "0:0",
                new BigDecimal(70_000),
                "A major overhaul falls in this Capacity Year.");
    }

    private Concern raise(Application application, Topic topic, String title, String text) {
        return raise.run(
                cast.actor(DemoLogin.OPERATOR),
                application.id(),
                "1",
                new Concern.Question(
                        title,
                        text,
                        Set.of(application.submittedAnswers().subjects().get(0).key()),
                        Set.of(topic)),
                clock.now().plus(Duration.ofDays(10)));
    }

    private void answer(Concern concern, String reply) {
        answer.reply(
                cast.ownerOf(concern.application().marketUnit()),
                concern.application().id(),
                concern.number(),
                reply,
                null);
    }

    private Path paper() {
        if (paper == null) {
            try (PDDocument document = new PDDocument();
                    InputStream font = Pdf.font()) {
                PDPage page = new PDPage();
                document.addPage(page);
                try (PDPageContentStream text = new PDPageContentStream(document, page)) {
                    text.beginText();
                    text.setFont(PDType0Font.load(document, font), 14);
                    text.newLineAtOffset(60, 700);
                    text.showText("A fictional document, which stands in for evidence in Headroom's demo.");
                    text.endText();
                }
                paper = Files.createTempFile("headroom-demo", ".pdf");
                paper.toFile().deleteOnExit();
                try (OutputStream out = Files.newOutputStream(paper)) {
                    document.save(out);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return paper;
    }
}
