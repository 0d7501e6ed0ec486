/** HTML forms: reading and validating fields, keeping what was typed, and showing each error at its field. */
@NullMarked
package io.headroom.web.platform.form;

import org.jspecify.annotations.NullMarked;
