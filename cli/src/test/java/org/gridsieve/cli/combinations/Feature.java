package org.gridsieve.cli.combinations;

/**
 * What a generated case may have. To add a feature, list it here, draw its values in {@link CaseGenerator}, write them in
 * {@link CaseWriter} and state its rule in {@link Formulation} or {@link DayRules}.
 */
enum Feature {
    MATPOWER(0.3, Format.ANY),
    ISLANDS(0.25, Format.ANY),
    TIES(0.25, Format.ANY),
    NEGATIVE_REACTANCES(0.2, Format.ANY),
    EXTREME_REACTANCES(0.2, Format.ANY),
    PHASE_SHIFTS(0.25, Format.ANY),
    UNLIMITED_LINES(0.25, Format.ANY),
    ANGLE_LIMITS(0.3, Format.MATPOWER),
    SINGLE_CONTINGENCIES(0.35, Format.ANY),
    GROUP_CONTINGENCIES(0.25, Format.ANY),
    SPLITTING_CONTINGENCIES(0.25, Format.ANY),
    EMERGENCY_RATINGS(0.5, Format.ANY),
    EMERGENCY_FACTOR(0.3, Format.ANY),
    WAIVERS(0.3, Format.ANY),
    AVAILABILITY(0.3, Format.ANY),
    NEGATIVE_DEMAND(0.2, Format.ANY),
    NEGATIVE_OUTPUT(0.2, Format.ANY),
    NEGATIVE_PRICES(0.15, Format.ANY),
    HUGE_UNITS(0.2, Format.ANY),
    LINKS(0.25, Format.ANY),
    STORAGE(0.3, Format.CSV),
    MUST_RUN(0.3, Format.CSV),
    NO_LOAD_COSTS(0.3, Format.ANY),
    QUADRATIC_COSTS(0.3, Format.ANY),
    PIECEWISE_COSTS(0.4, Format.ANY),
    START_COSTS(0.35, Format.ANY),
    MINIMUM_TIMES(0.4, Format.CSV),
    RAMPS(0.35, Format.ANY),
    INITIAL_STATES(0.5, Format.CSV),
    STEP_LENGTH(0.35, Format.ANY),
    ROLLING_WINDOW(0.25, Format.ANY),
    COST_SCALE(0.35, Format.ANY),
    SCARCITY_PRICE(0.15, Format.ANY),
    MARGIN(0.3, Format.ANY),
    HULL_SCALE(0.15, Format.ANY),
    SEGMENTS(0.3, Format.ANY),
    GAP(0.3, Format.ANY),
    UNITS_FILE(0.3, Format.CSV),
    CONVERTED(0.25, Format.ANY);

    /** The formats that can hold a feature. */
    enum Format {
        ANY,
        CSV,
        MATPOWER
    }

    final double chance;
    final Format format;

    Feature(double chance, Format format) {
        this.chance = chance;
        this.format = format;
    }
}
