/** What-ifs: clearing a run's offers again under different terms. Nothing is stored except audit events. */
@NullMarked
package io.headroom.web.clearing.whatif;

import org.jspecify.annotations.NullMarked;
