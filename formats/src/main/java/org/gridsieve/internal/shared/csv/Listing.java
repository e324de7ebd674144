package org.gridsieve.internal.shared.csv;

import java.util.List;

/**
 * The rows of one file of a case.
 *
 * @param current as they are meant
 * @param former as earlier releases read them, with no regard for status, deratings, taps, shifts and voltages
 */
record Listing<T>(List<T> current, List<T> former) {}
