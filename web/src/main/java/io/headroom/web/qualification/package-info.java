/**
 * Stage 3: participants apply, the System Operators question and decide each application, and the Regulatory
 * Authorities approve the decisions.
 */
@NullMarked
package io.headroom.web.qualification;

import org.jspecify.annotations.NullMarked;
