/** Units that did not apply, and the Alternative Qualification Process for them. */
@NullMarked
package io.headroom.web.qualification.alternative;

import org.jspecify.annotations.NullMarked;
