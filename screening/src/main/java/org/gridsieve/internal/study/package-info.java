/** A screening cut into tasks: blocks of periods to cost, regions to anchor, blocks of limits and outages. */
@NullMarked
package org.gridsieve.internal.study;

import org.jspecify.annotations.NullMarked;
