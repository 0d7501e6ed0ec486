/** Starts PostgreSQL, Keycloak and the application as child processes, on loopback. */
@NullMarked
package io.headroom.web.embedded;

import org.jspecify.annotations.NullMarked;
