/** The regulator's parameters: a draft in sections, its preview, and each published version. */
@NullMarked
package io.headroom.web.setup.parameters;

import org.jspecify.annotations.NullMarked;
