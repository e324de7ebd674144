/** The CSV folders of PyPSA, as {@code export_to_csv_folder} writes them. */
@NullMarked
package org.gridsieve.internal.shared.pypsa;

import org.jspecify.annotations.NullMarked;
