package io.headroom.web.platform.page;

import io.headroom.persistence.platform.inbox.Message;

/**
 * Builds every address that Java code links or redirects to, grouped by stage of the market. {@code LinksTest} checks
 * each method here, and each address written in a template, against the routes.
 */
public final class Links {
    private Links() {}

    // Everyone's pages

    public static Link home() {
        return new Link("/");
    }

    public static Link outbox() {
        return new Link("/outbox");
    }

    /** Returns the address stored with a notification, which another of these methods originally built. */
    public static Link of(Message notification) {
        return new Link(notification.link());
    }

    // Registration

    public static Link user(long userId) {
        return new Link("/users/" + userId);
    }

    public static Link invitation(String token) {
        return new Link("/invitations/" + token);
    }

    public static Link companies() {
        return new Link("/companies");
    }

    public static Link company(long companyId) {
        return new Link("/companies/" + companyId);
    }

    public static Link credentials(long companyId) {
        return new Link("/companies/" + companyId + "/credentials");
    }

    public static Link units() {
        return new Link("/units");
    }

    public static Link unit(long unitId) {
        return new Link("/units/" + unitId);
    }

    public static Link newComponent(long unitId) {
        return new Link("/units/" + unitId + "/components/new");
    }

    public static Link unitUpload() {
        return new Link("/units/upload");
    }

    public static Link nodes() {
        return new Link("/nodes");
    }

    public static Link nodeUpload() {
        return new Link("/nodes/upload");
    }

    // Setup

    public static Link auction(long auctionId) {
        return new Link("/auctions/" + auctionId);
    }

    public static Link auctions() {
        return new Link("/auctions");
    }

    public static Link holidays(int year) {
        return new Link("/holidays?year=" + year);
    }

    public static Link resumeAuction(long auctionId) {
        return new Link("/auctions/" + auctionId + "/resume");
    }

    public static Link timetable(long auctionId) {
        return new Link("/auctions/" + auctionId + "/timetable");
    }

    public static Link parameters(long auctionId, int number) {
        return new Link("/auctions/" + auctionId + "/parameters/" + number);
    }

    public static Link draftParameters(long auctionId) {
        return new Link("/auctions/" + auctionId + "/parameters/draft");
    }

    public static Link draftCurves(long auctionId) {
        return new Link("/auctions/" + auctionId + "/parameters/draft/curves");
    }

    public static Link curveUpload(long auctionId) {
        return new Link("/auctions/" + auctionId + "/parameters/draft/curves/upload");
    }

    public static Link confirmDemandCurve(long auctionId) {
        return new Link("/auctions/" + auctionId + "/demand-curve");
    }

    public static Link areas(long auctionId) {
        return new Link("/auctions/" + auctionId + "/areas");
    }

    // Qualification: the applicant's pages

    public static Link ownApplications(long auctionId) {
        return new Link("/auctions/" + auctionId + "/applications");
    }

    public static Link optOut(long auctionId, long marketUnitId) {
        return new Link("/auctions/" + auctionId + "/opt-out/" + marketUnitId);
    }

    public static Link applicationUpload(long auctionId) {
        return new Link("/auctions/" + auctionId + "/applications/upload");
    }

    public static Link application(long applicationId) {
        return new Link("/applications/" + applicationId);
    }

    public static Link nextTask(long applicationId) {
        return new Link("/applications/" + applicationId + "/next");
    }

    public static Link answers(long applicationId, String key) {
        return new Link("/applications/" + applicationId + "/answers/" + key);
    }

    public static Link checkAnswers(long applicationId) {
        return new Link("/applications/" + applicationId + "/check");
    }

    public static Link submission(long applicationId, int number) {
        return new Link("/applications/" + applicationId + "/submissions/" + number);
    }

    public static Link evidence(long applicationId) {
        return new Link("/applications/" + applicationId + "/evidence");
    }

    public static Link concern(long applicationId, int number) {
        return new Link("/applications/" + applicationId + "/concerns/" + number);
    }

    public static Link decision(long applicationId) {
        return new Link("/applications/" + applicationId + "/decision");
    }

    public static Link decisionLetter(long applicationId, long decisionId) {
        return new Link("/applications/" + applicationId + "/decisions/" + decisionId + "/letter.pdf");
    }

    public static Link exceptionRequest(long applicationId, String slug) {
        return new Link("/applications/" + applicationId + "/exceptions/" + slug);
    }

    // Qualification: the staff's pages

    public static Link queue(long auctionId) {
        return new Link("/auctions/" + auctionId + "/queue");
    }

    public static Link casePage(long applicationId) {
        return new Link("/queue/" + applicationId);
    }

    public static Link absentUnits(long auctionId) {
        return new Link("/auctions/" + auctionId + "/absent");
    }

    public static Link exceptionRequests(long auctionId) {
        return new Link("/auctions/" + auctionId + "/exceptions");
    }

    public static Link releaseDecisions(long auctionId) {
        return new Link("/auctions/" + auctionId + "/release");
    }

    public static Link approveDecisions(long auctionId) {
        return new Link("/auctions/" + auctionId + "/approve");
    }

    // Publication

    public static Link quantities(long auctionId) {
        return new Link("/auctions/" + auctionId + "/quantities");
    }

    public static Link notice(long auctionId, int number) {
        return new Link("/auctions/" + auctionId + "/notices/" + number);
    }

    public static Link pack(long auctionId, String kind, int number) {
        return new Link("/auctions/" + auctionId + "/packs/" + kind + "/" + number);
    }

    public static Link nextPack(long auctionId, String kind) {
        return new Link("/auctions/" + auctionId + "/packs/" + kind + "/next");
    }

    public static Link affectedByReissue(long auctionId) {
        return new Link("/auctions/" + auctionId + "/affected");
    }

    public static Link calculator() {
        return new Link("/calculator");
    }

    // Clearing

    public static Link ownOffers(long auctionId) {
        return new Link("/auctions/" + auctionId + "/offers");
    }

    public static Link offerUpload(long auctionId) {
        return new Link("/auctions/" + auctionId + "/offers/upload");
    }

    public static Link offerReceipt(long applicationId, int number) {
        return new Link("/offers/" + applicationId + "/receipts/" + number);
    }

    public static Link proof(long auctionId) {
        return new Link("/auctions/" + auctionId + "/proof");
    }

    public static Link startRun(long auctionId) {
        return new Link("/auctions/" + auctionId + "/run");
    }

    public static Link run(long auctionId, int number) {
        return new Link("/auctions/" + auctionId + "/runs/" + number);
    }

    public static Link results(long auctionId) {
        return new Link("/auctions/" + auctionId + "/results");
    }

    public static Link ownResults(long auctionId) {
        return new Link("/auctions/" + auctionId + "/results/own");
    }

    public static Link register() {
        return new Link("/register");
    }

    public static Link registerEntry(long entryId) {
        return new Link("/register/" + entryId);
    }

    public static Link earlierAwards() {
        return new Link("/awards");
    }

    public static Link newEarlierAward() {
        return new Link("/awards/new");
    }

    public static Link earlierAwardUpload() {
        return new Link("/awards/upload");
    }

    // Delivery

    public static Link projects() {
        return new Link("/delivery");
    }

    public static Link project(long marketUnitId) {
        return new Link("/delivery/" + marketUnitId);
    }

    public static Link deliveryReport(long marketUnitId, int number) {
        return new Link("/delivery/" + marketUnitId + "/reports/" + number);
    }

    public static Link award(long marketUnitId, String source, int pair) {
        return new Link("/delivery/" + marketUnitId + "/awards/" + source + "/" + pair);
    }

    public static Link financialCompletion(long marketUnitId, String source, int pair) {
        return new Link(award(marketUnitId, source, pair) + "/finance");
    }

    public static Link security(long marketUnitId, String source, int pair) {
        return new Link(award(marketUnitId, source, pair) + "/security");
    }

    public static Link openingPosition() {
        return new Link("/opening-position");
    }

    public static Link sales() {
        return new Link("/sales");
    }

    public static Link sale(long saleId) {
        return new Link("/sales/" + saleId);
    }

    public static Link deliveryEvidence(long marketUnitId) {
        return new Link("/delivery/" + marketUnitId + "/evidence");
    }

    public static Link mix(long marketUnitId) {
        return new Link("/mix/" + marketUnitId);
    }

    // Overview

    public static Link auditTrail() {
        return new Link("/audit");
    }

    // The API

    public static Link apiSale(long saleId) {
        return new Link("/api/v1/sales/" + saleId);
    }

    public static Link apiPack(long auctionId, String kind, int number) {
        return new Link("/api/v1/auctions/" + auctionId + "/packs/" + kind + "/" + number);
    }

    public static Link apiResults(long auctionId) {
        return new Link("/api/v1/auctions/" + auctionId + "/results");
    }

    public static Link apiOfferSubmission(long auctionId, String unitCode, int number) {
        return new Link("/api/v1/auctions/" + auctionId + "/offers/" + unitCode + "/submissions/" + number);
    }

    public static Link help() {
        return new Link("/help");
    }

    public static Link siteGrid(long applicationId) {
        return new Link("/applications/" + applicationId + "/answers/sites");
    }
}
