/** The results of qualification: the Qualification Capacity Register, and the public totals. */
@NullMarked
package io.headroom.web.qualification.results;

import org.jspecify.annotations.NullMarked;
