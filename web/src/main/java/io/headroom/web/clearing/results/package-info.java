/** A run's results: for staff, for each company, and for the public; their release and approval. */
@NullMarked
package io.headroom.web.clearing.results;

import org.jspecify.annotations.NullMarked;
