/** Users, and the companies that they act for. */
@NullMarked
package io.headroom.persistence.account;

import org.jspecify.annotations.NullMarked;
