/** The demo's fictional market, which is loaded through the same actions that real users take. */
@NullMarked
package io.headroom.web.launcher.demo;

import org.jspecify.annotations.NullMarked;
