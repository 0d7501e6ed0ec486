/**
 * Manages an installation's data directory and settings, and runs PostgreSQL, Keycloak and the application as child
 * processes. They listen on loopback, unless a setting gives the application another host.
 */
@NullMarked
package io.headroom.web.launcher.services;

import org.jspecify.annotations.NullMarked;
