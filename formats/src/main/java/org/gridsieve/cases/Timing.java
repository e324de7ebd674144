package org.gridsieve.cases;

/**
 * How long a case's periods are.
 *
 * @param hours the length of each; NaN if they differ
 * @param costHours for how many hours each one's running cost counts; NaN if they differ
 */
public record Timing(double hours, double costHours) {}
