package io.headroom.core.working;

/** Something odd but allowed. The subject is the unit, generator or site that it concerns. */
public record Warning(String subject, String message) {}
