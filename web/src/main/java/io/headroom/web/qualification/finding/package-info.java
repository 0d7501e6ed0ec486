/** The automatic checks on an application, and what they find. */
@NullMarked
package io.headroom.web.qualification.finding;

import org.jspecify.annotations.NullMarked;
