/** Each role's first page: what must I do, and by when? */
@NullMarked
package io.headroom.web.overview.home;

import org.jspecify.annotations.NullMarked;
