/** What a permission check reads: users, the companies that they act for, and an auction's stage. */
@NullMarked
package io.headroom.persistence.platform.access;

import org.jspecify.annotations.NullMarked;
