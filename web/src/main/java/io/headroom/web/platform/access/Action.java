package io.headroom.web.platform.access;

import static io.headroom.persistence.platform.access.Stage.ANNOUNCED;
import static io.headroom.persistence.platform.access.Stage.APPLICATIONS;
import static io.headroom.persistence.platform.access.Stage.ASSESSMENT;
import static io.headroom.persistence.platform.access.Stage.CLOSED;
import static io.headroom.persistence.platform.access.Stage.FINAL_PACK;
import static io.headroom.persistence.platform.access.Stage.FINISHED;
import static io.headroom.persistence.platform.access.Stage.OFFERS;
import static io.headroom.persistence.platform.access.Stage.PREPARING;
import static io.headroom.persistence.platform.access.Stage.PROVISIONAL;
import static io.headroom.persistence.platform.access.Stage.QUALIFIED;
import static io.headroom.persistence.platform.access.Stage.RELEASED;
import static io.headroom.persistence.platform.access.Stage.RUN;
import static io.headroom.web.platform.access.Role.ADMINISTRATOR;
import static io.headroom.web.platform.access.Role.MONITOR;
import static io.headroom.web.platform.access.Role.OPERATOR;
import static io.headroom.web.platform.access.Role.PARTICIPANT;
import static io.headroom.web.platform.access.Role.REGULATOR;

import io.headroom.persistence.platform.access.Halt;
import io.headroom.persistence.platform.access.Rights;
import io.headroom.persistence.platform.access.Stage;
import io.headroom.persistence.platform.access.Staged;
import io.quarkus.qute.TemplateEnum;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The permission table: which role may take which action at which stage of an auction. Routes, action classes and
 * buttons all read this table.
 */
@TemplateEnum
@SuppressWarnings("ImmutableEnumChecker") // Set.of gives immutable sets.
public enum Action {
    READ_PUBLISHED("read this", Set.of(Role.values())),
    SIGN_IN("sign in", Set.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR, ADMINISTRATOR)),
    READ_NOTICES("read notifications", Set.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR, ADMINISTRATOR)),
    MANAGE_COMPANIES("manage companies", Set.of(ADMINISTRATOR)),
    MANAGE_USERS("manage Headroom's users", Set.of(ADMINISTRATOR)),
    EDIT_HELP("change the Help page", Set.of(ADMINISTRATOR)),
    WATCH_MAIL("see the outbox", Set.of(ADMINISTRATOR)),
    READ_COMPANY("see a company's users", Set.of(PARTICIPANT, ADMINISTRATOR)),
    MANAGE_MEMBERS("manage a company's users", Set.of(PARTICIPANT, ADMINISTRATOR)),
    ISSUE_CREDENTIALS("create client credentials", Set.of(PARTICIPANT)),
    MANAGE_NODES("keep the list of nodes", Set.of(OPERATOR)),

    READ_AWARDS("read the list of earlier awards", Set.of(OPERATOR, REGULATOR, MONITOR)),
    RECORD_AWARDS("record earlier awards", Set.of(OPERATOR)),

    CREATE_AUCTION("create an auction", Set.of(REGULATOR)),
    CORRECT_AUCTION("change an auction's year, type or Code version", Set.of(REGULATOR), PREPARING),
    AMEND_TIMETABLE("amend a timetable", Set.of(REGULATOR)),
    DELETE_AUCTION("delete an auction", Set.of(REGULATOR), PREPARING),
    SUSPEND_AUCTION("suspend an auction", Set.of(REGULATOR), ANNOUNCED.through(RELEASED)),
    RESUME_AUCTION("resume an auction", Set.of(REGULATOR), ANNOUNCED.through(RELEASED)),
    CANCEL_AUCTION("cancel an auction", Set.of(REGULATOR), ANNOUNCED.through(CLOSED)),
    KEEP_HOLIDAYS("change the list of holidays", Set.of(REGULATOR)),
    EDIT_PARAMETERS("edit parameters", Set.of(REGULATOR), PREPARING.through(CLOSED)),
    PUBLISH_PARAMETERS("publish parameters", Set.of(REGULATOR), PREPARING.through(CLOSED)),

    CONFIRM_DEMAND_CURVE("confirm a Demand Curve", Set.of(REGULATOR), ANNOUNCED.through(CLOSED)),

    MANAGE_UNITS("manage units", Set.of(PARTICIPANT)),
    READ_PLANT("read a unit's record", Set.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR)),
    LIST_PLANT("search the register of plant", Set.of(OPERATOR, REGULATOR, MONITOR)),
    CONFIRM_PLANT("confirm a plant's commissioned size", Set.of(OPERATOR)),
    RULE_ON_REGISTRATION("approve or refuse a change to a unit", Set.of(OPERATOR)),
    READ_OWN_APPLICATION("read a company's own applications", Set.of(PARTICIPANT)),
    READ_SUBMISSION("read a submitted application", Set.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR)),
    EDIT_APPLICATION("change an application", Set.of(PARTICIPANT), APPLICATIONS),
    SUBMIT_APPLICATION("submit an application", Set.of(PARTICIPANT), APPLICATIONS),
    WITHDRAW_APPLICATION("withdraw an application", Set.of(PARTICIPANT), APPLICATIONS),

    OPT_OUT("opt a unit out", Set.of(PARTICIPANT), APPLICATIONS, ASSESSMENT),
    RULE_ON_OPT_OUT("rule on an opt-out", Set.of(REGULATOR), APPLICATIONS.through(CLOSED)),
    // After the application deadline, each of these three actions needs an open concern, review or request.
    ATTACH_EVIDENCE("attach evidence", Set.of(PARTICIPANT), APPLICATIONS.through(CLOSED)),
    ANSWER_CONCERN("answer a concern", Set.of(PARTICIPANT), APPLICATIONS.through(CLOSED)),
    ASK_FOR_REVIEW("ask for a review", Set.of(PARTICIPANT), PROVISIONAL.through(CLOSED)),

    READ_EXCEPTIONS("read requests for exceptions", Set.of(PARTICIPANT, REGULATOR, MONITOR)),
    LIST_EXCEPTIONS("list an auction's exceptions", Set.of(REGULATOR, MONITOR)),
    ASK_FOR_EXCEPTION("ask for an exception", Set.of(PARTICIPANT), APPLICATIONS.through(OFFERS)),
    RULE_ON_EXCEPTION("rule on an exception", Set.of(REGULATOR), APPLICATIONS.through(OFFERS)),

    READ_AUDIT("search the audit trail", Set.of(REGULATOR, MONITOR)),
    READ_CAPACITY_REGISTER(
            "download the Qualification Capacity Register",
            Set.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR),
            PROVISIONAL.through(FINISHED)),

    HANDLE_APPLICATION("assign an application, or add a note", Set.of(OPERATOR), APPLICATIONS.through(FINISHED)),
    RAISE_CONCERN("raise or settle a concern", Set.of(OPERATOR), APPLICATIONS.through(CLOSED)),
    QUALIFY_ABSENT_UNIT("qualify a unit that did not apply", Set.of(OPERATOR), ASSESSMENT.through(OFFERS)),
    RECORD_DISPUTE("record a dispute or a court order", Set.of(OPERATOR), PROVISIONAL.through(FINISHED)),
    READ_QUEUE("read the queue of applications", Set.of(OPERATOR, REGULATOR, MONITOR)),
    // These four actions stay open after the decisions are approved. They are needed to admit a unit late, and to
    // remake a decision whose figures a reissued pack would change.
    DECIDE_APPLICATION("decide an application", Set.of(OPERATOR), APPLICATIONS.through(CLOSED)),
    RELEASE_DECISIONS("release provisional decisions", Set.of(OPERATOR), ASSESSMENT.through(CLOSED)),
    SEND_BACK_DECISION("send a decision back", Set.of(REGULATOR), PROVISIONAL.through(CLOSED)),
    APPROVE_DECISIONS("approve the final decisions", Set.of(REGULATOR), PROVISIONAL.through(CLOSED)),

    READ_CONSTRAINTS("read constraints before they are published", Set.of(OPERATOR, REGULATOR, MONITOR)),
    DEFINE_AREAS("define areas", Set.of(OPERATOR), PREPARING.through(CLOSED)),
    SUBMIT_QUANTITIES("submit the constraint quantities", Set.of(OPERATOR), QUALIFIED.through(CLOSED)),
    RULE_ON_QUANTITIES("approve or adjust the constraint quantities", Set.of(REGULATOR), QUALIFIED.through(CLOSED)),
    PUBLISH_PACK("preview or publish a pack", Set.of(OPERATOR), PREPARING.through(CLOSED)),

    READ_OWN_OFFERS("read a company's own offers", Set.of(PARTICIPANT), FINAL_PACK.through(FINISHED)),
    DRAFT_OFFER("prepare an offer", Set.of(PARTICIPANT), OFFERS),
    SUBMIT_OFFER("submit an offer", Set.of(PARTICIPANT), OFFERS),
    WITHDRAW_OFFER("withdraw an offer", Set.of(PARTICIPANT), OFFERS),
    READ_TURNOUT("see who has offered", Set.of(OPERATOR, REGULATOR, MONITOR), FINAL_PACK.through(FINISHED)),

    REOPEN_GATE("reopen the gate", Set.of(REGULATOR), CLOSED),
    /** Headroom does this by itself. */
    LIST_RECEIPTS("list the receipts at gate closure", Set.of(), CLOSED),
    START_RUN("run the auction", Set.of(OPERATOR), CLOSED),
    STOP_RUN("stop a run", Set.of(OPERATOR), RUN),
    READ_RUN("read a run", Set.of(OPERATOR, REGULATOR, MONITOR), CLOSED.through(FINISHED)),
    TRY_WHAT_IF("try a what-if", Set.of(OPERATOR, REGULATOR), CLOSED.through(FINISHED)),
    RELEASE_RESULTS("release provisional results", Set.of(OPERATOR), RUN),
    APPROVE_RESULTS("approve results", Set.of(REGULATOR), RELEASED),
    SEND_BACK_RESULTS("send results back", Set.of(REGULATOR), RUN, RELEASED),
    READ_OWN_RESULTS("read a company's own results", Set.of(PARTICIPANT), CLOSED.through(FINISHED)),

    SET_LONG_STOPS("set an auction's Long Stop Dates", Set.of(REGULATOR), ANNOUNCED.through(CLOSED)),
    READ_HOLDINGS("read a company's portfolio", Set.of(PARTICIPANT)),
    READ_DELIVERY("read the delivery of New Capacity", Set.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR)),
    REPORT_DELIVERY("report delivery", Set.of(PARTICIPANT)),
    ATTACH_DELIVERY_EVIDENCE("attach evidence of what is built", Set.of(PARTICIPANT)),
    CERTIFY_DELIVERY("certify or return a report of delivery", Set.of(OPERATOR)),
    RECORD_TECHNOLOGY("record a change of Technology Class", Set.of(OPERATOR)),
    AGREE_REPLACEMENT("agree a replacement generator", Set.of(OPERATOR)),
    SETTLE_AWARD("confirm a Long Stop Date, or terminate an award", Set.of(OPERATOR)),
    GIVE_NOTICE("give or withdraw notice to end an award", Set.of(PARTICIPANT)),
    CLAIM_FINANCE("claim Substantial Financial Completion", Set.of(PARTICIPANT)),
    CERTIFY_FINANCE("rule on Substantial Financial Completion", Set.of(OPERATOR)),
    EXTEND_FINANCE("extend the date for Substantial Financial Completion", Set.of(REGULATOR)),
    RECORD_SECURITY("record or release performance security", Set.of(OPERATOR)),
    IMPORT_POSITION("import the opening position", Set.of(OPERATOR)),
    READ_SALES("read about sales of units", Set.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR)),
    AGREE_SALE("propose, accept or call off a sale", Set.of(PARTICIPANT)),
    RULE_ON_SALE("approve or refuse a sale", Set.of(OPERATOR)),
    SET_ASIDE_DECISION("set aside a final decision", Set.of(REGULATOR), QUALIFIED.through(RELEASED)),
    CORRECT_RECORD("correct the register, or set aside a certificate or a termination", Set.of(REGULATOR)),
    EXTEND_LONG_STOP("extend a Long Stop Date", Set.of(REGULATOR)),

    READ_MIX("read an aggregated unit's mix", Set.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR)),
    PROPOSE_MIX("propose a change to a mix of generators", Set.of(PARTICIPANT)),
    RULE_ON_MIX("rule on a mix of generators", Set.of(OPERATOR)),

    COMPARE_VERSIONS(
            "compare versions of the Code",
            Set.of(PARTICIPANT, OPERATOR, REGULATOR, MONITOR),
            APPLICATIONS.through(FINISHED));

    private final String verb;
    private final Set<Role> roles;
    private final Set<Stage> stages;

    /** With no stage given, the action is open at every stage. */
    Action(String verb, Set<Role> roles, Stage... stages) {
        this.verb = verb;
        this.roles = roles;
        this.stages = Set.of(stages.length == 0 ? Stage.values() : stages);
    }

    public String verb() {
        return verb;
    }

    /** The rights that a participant needs to change something by this action. Managing users has a right of its own. */
    public Rights needs() {
        return switch (this) {
            case READ_PUBLISHED, READ_NOTICES, MANAGE_MEMBERS -> Rights.READ;
            case MANAGE_UNITS, EDIT_APPLICATION, ATTACH_EVIDENCE, ATTACH_DELIVERY_EVIDENCE, DRAFT_OFFER ->
                Rights.PREPARE;
            default -> Rights.SUBMIT;
        };
    }

    public boolean isOpenTo(Role role) {
        return roles.contains(role);
    }

    public boolean isOpenAt(Stage stage) {
        return stages.contains(stage);
    }

    /** Whether the auction's stage, any suspension or cancellation, and the action's own deadline all allow it. */
    public boolean isOpenIn(Staged auction, Instant now) {
        return isOpenAt(auction.stage(now))
                && isOpenWhile(auction.halt())
                && deadlineIn(auction).map(now::isBefore).orElse(true);
    }

    /** A halted auction can still be read. While it is suspended, staff can also prepare it to go on. */
    public boolean isOpenWhile(@Nullable Halt halt) {
        return switch (this) {
            case READ_PUBLISHED,
                    READ_OWN_APPLICATION,
                    READ_SUBMISSION,
                    READ_EXCEPTIONS,
                    LIST_EXCEPTIONS,
                    READ_CAPACITY_REGISTER,
                    READ_QUEUE,
                    READ_CONSTRAINTS,
                    READ_OWN_OFFERS,
                    READ_TURNOUT,
                    READ_RUN,
                    READ_OWN_RESULTS,
                    COMPARE_VERSIONS -> true;
            case EDIT_PARAMETERS,
                    PUBLISH_PARAMETERS,
                    CONFIRM_DEMAND_CURVE,
                    DEFINE_AREAS,
                    HANDLE_APPLICATION,
                    RECORD_DISPUTE,
                    STOP_RUN,
                    SEND_BACK_RESULTS,
                    CANCEL_AUCTION -> halt != Halt.CANCELLED;
            case RESUME_AUCTION -> halt == Halt.SUSPENDED;
            default -> halt == null;
        };
    }

    /** Returns the deadline of an action that can close on a date of its own. */
    public Optional<Instant> deadlineIn(Staged auction) {
        return switch (this) {
            case OPT_OUT -> Optional.of(auction.optOutsClose());
            case ASK_FOR_EXCEPTION -> Optional.of(auction.exceptionsClose());
            default -> Optional.empty();
        };
    }

    /** Whether the action can change what a run is given (F.8.2.1), or the terms of its awards. */
    public boolean changesRunInput() {
        return switch (this) {
            case PUBLISH_PARAMETERS,
                    CONFIRM_DEMAND_CURVE,
                    DEFINE_AREAS,
                    SUBMIT_QUANTITIES,
                    RULE_ON_QUANTITIES,
                    PUBLISH_PACK,
                    RULE_ON_OPT_OUT,
                    RAISE_CONCERN,
                    DECIDE_APPLICATION,
                    RELEASE_DECISIONS,
                    SEND_BACK_DECISION,
                    APPROVE_DECISIONS,
                    SET_ASIDE_DECISION -> true;
            default -> false;
        };
    }
}
