/** Starts PostgreSQL, Keycloak and the application as child processes, on loopback. */
@NullMarked
package io.headroom.web.launcher.services;

import org.jspecify.annotations.NullMarked;
