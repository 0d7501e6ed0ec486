/** Users, their logins in Keycloak, and their invitations. */
@NullMarked
package io.headroom.web.account;

import org.jspecify.annotations.NullMarked;
