/**
 * What every stage of the market uses: permissions, the audit trail, forms, pages, files and the clock. It imports no
 * stage.
 */
@NullMarked
package io.headroom.web.platform;

import org.jspecify.annotations.NullMarked;
