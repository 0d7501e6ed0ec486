/** The pages of the register of plant, which show a unit across every auction. */
@NullMarked
package io.headroom.web.overview.plant;

import org.jspecify.annotations.NullMarked;
