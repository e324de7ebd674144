package org.gridsieve.powsybl;

import com.powsybl.iidm.network.OperationalLimitsGroup;
import com.powsybl.iidm.network.Terminal;
import java.util.List;
import java.util.Optional;

/** Finds the ratings of branches in MW, at a power factor of 1 and the nominal voltage. */
interface Ratings {
    /**
     * One end of a branch.
     *
     * @param terminal where it is connected
     * @param limits the limits that are selected there, if there are any
     */
    record End(Terminal terminal, Optional<OperationalLimitsGroup> limits) {}

    /**
     * The ratings of one branch. Infinity is no limit.
     *
     * @param normal on the intact grid
     * @param emergency after a contingency
     */
    record Rating(double normal, double emergency) {}

    /** Returns the ratings of the line that has some id and some ends. */
    Rating of(String id, List<End> ends);

    /** Says which emergency ratings were taken, once all branches are read. */
    String account();
}
