/** Each version of the parameters that the Regulatory Authorities set for an auction. */
@NullMarked
package io.headroom.persistence.setup.parameters;

import org.jspecify.annotations.NullMarked;
