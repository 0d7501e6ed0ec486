/** Companies: creating and renaming them, and the pages that manage their users and client credentials. */
@NullMarked
package io.headroom.web.registration.company;

import org.jspecify.annotations.NullMarked;
