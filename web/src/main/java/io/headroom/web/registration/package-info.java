/**
 * Stage 1: who takes part, and with what plant. It holds users, companies, units and the nodes at which they connect.
 */
@NullMarked
package io.headroom.web.registration;

import org.jspecify.annotations.NullMarked;
