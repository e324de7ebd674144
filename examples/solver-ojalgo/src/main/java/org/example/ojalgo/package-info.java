/** An example of a third-party backend, on the pure-Java solver ojAlgo. */
@NullMarked
package org.example.ojalgo;

import org.jspecify.annotations.NullMarked;
