/** Users, their logins in Keycloak, and their invitations. */
@NullMarked
package io.headroom.web.registration.account;

import org.jspecify.annotations.NullMarked;
