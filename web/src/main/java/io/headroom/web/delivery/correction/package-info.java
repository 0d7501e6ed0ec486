/** The regulator's corrections of what was final: a decision, a certificate, a settlement or a register entry. Each adds a record, and what it corrects stays readable. */
@NullMarked
package io.headroom.web.delivery.correction;

import org.jspecify.annotations.NullMarked;
