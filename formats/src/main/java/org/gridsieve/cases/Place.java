package org.gridsieve.cases;

/**
 * Where a bus is drawn.
 *
 * @param x the longitude, or any coordinate that grows to the right
 * @param y the latitude, or any that grows upwards
 */
public record Place(double x, double y) {}
