/** The register of plant: what is built, and which changes to a unit the operator has approved. */
@NullMarked
package io.headroom.web.registration.plant;

import org.jspecify.annotations.NullMarked;
