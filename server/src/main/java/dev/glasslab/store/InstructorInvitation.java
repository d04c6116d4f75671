package dev.glasslab.store;

import java.time.Instant;

/**
 * A link that makes one instructor.
 *
 * @param invitee whom it is for, as a reminder to the inviter
 */
public record InstructorInvitation(String id, String invitee, Instant expiresAt) {}
