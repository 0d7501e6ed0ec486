/**
 * What every stage of the market uses: permissions, the audit trail, notifications, forms, pages, files, calculations
 * in JSON and the clock. Nothing here imports a stage's packages.
 */
@NullMarked
package io.headroom.web.platform;

import org.jspecify.annotations.NullMarked;
