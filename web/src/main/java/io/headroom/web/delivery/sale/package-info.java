/** The sale of a Capacity Market Unit to another company, with its awards and live applications. */
@NullMarked
package io.headroom.web.delivery.sale;

import org.jspecify.annotations.NullMarked;
