/**
 * Users and API client credentials: their accounts, their logins in Keycloak, their invitations and their membership of
 * companies.
 */
@NullMarked
package io.headroom.web.registration.account;

import org.jspecify.annotations.NullMarked;
