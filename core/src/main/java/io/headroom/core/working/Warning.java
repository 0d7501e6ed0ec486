package io.headroom.core.working;

/**
 * A message about something that is unusual but allowed, and so does not stop a calculation. The subject names what it
 * concerns, such as a unit, a site or an area.
 */
public record Warning(String subject, String message) {}
