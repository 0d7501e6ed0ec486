/**
 * The parameters that the regulator sets for an auction: editing and previewing the draft, uploading de-rating curves,
 * and publishing each version.
 */
@NullMarked
package io.headroom.web.setup.parameters;

import org.jspecify.annotations.NullMarked;
