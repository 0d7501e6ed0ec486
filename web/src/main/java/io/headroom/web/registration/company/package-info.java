/** The administrator's companies, and who acts for them. */
@NullMarked
package io.headroom.web.registration.company;

import org.jspecify.annotations.NullMarked;
