/** The command line's connection to Spark. */
@NullMarked
package org.gridsieve.spark.internal;

import org.jspecify.annotations.NullMarked;
