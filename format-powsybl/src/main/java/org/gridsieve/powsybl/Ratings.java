package org.gridsieve.powsybl;

import com.powsybl.iidm.network.FlowsLimitsHolder;
import com.powsybl.iidm.network.OperationalLimitsGroup;
import com.powsybl.iidm.network.Terminal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Finds the ratings of branches in MW, at a power factor of 1 and the nominal voltage. */
interface Ratings {
    /**
     * One end of a branch.
     *
     * @param terminal where it is connected
     * @param selected the set of limits that is selected there, if one is
     * @param sets all its sets of limits
     */
    record End(Terminal terminal, Optional<OperationalLimitsGroup> selected, Collection<OperationalLimitsGroup> sets) {
        static End of(Terminal terminal, FlowsLimitsHolder holder) {
            return new End(terminal, holder.getSelectedOperationalLimitsGroup(), holder.getOperationalLimitsGroups());
        }
    }

    /**
     * The ratings of one branch. Infinity is no limit.
     *
     * @param normal on the intact grid
     * @param emergency after a contingency
     */
    record Rating(double normal, double emergency) {}

    /** The refusal of a choice of emergency rating that a file's format does not have. */
    final class UnknownChoiceException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        UnknownChoiceException(String allowed, String choice) {
            super("--emergency-rating must be " + allowed + " for this file, not " + choice);
        }
    }

    /** Returns the ratings of the line that has some id and some ends. */
    Rating of(String id, List<End> ends);

    /** Says which emergency ratings were taken, once all branches are read. */
    String account();
}
