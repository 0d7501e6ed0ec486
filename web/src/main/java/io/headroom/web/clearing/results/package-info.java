/**
 * The release and approval of a run's results, and the pages that show them to staff, to each participant and to the
 * public.
 */
@NullMarked
package io.headroom.web.clearing.results;

import org.jspecify.annotations.NullMarked;
