/** The pages that every upload shares: a template, a preview, and a confirmation. */
@NullMarked
package io.headroom.web.upload;

import org.jspecify.annotations.NullMarked;
