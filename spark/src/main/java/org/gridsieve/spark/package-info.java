/** Runs screenings and unit commitment on Apache Spark. */
@NullMarked
package org.gridsieve.spark;

import org.jspecify.annotations.NullMarked;
