/** What anyone can use without a login: the calculator, the calendar, aggregate results and the list of auctions as JSON. */
@NullMarked
package io.headroom.web.open;

import org.jspecify.annotations.NullMarked;
