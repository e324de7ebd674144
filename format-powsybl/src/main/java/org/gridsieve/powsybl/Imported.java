package org.gridsieve.powsybl;

import com.google.common.base.CharMatcher;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import java.util.function.UnaryOperator;
import org.gridsieve.cases.CaseOptions;

/**
 * What an importer made of a file.
 *
 * @param network the grid
 * @param ratings the ratings of its branches
 * @param names turns an id of the network into ours
 */
record Imported(Network network, Ratings ratings, UnaryOperator<String> names) {
    /** Takes the network's own limits, and its ids without their padding. */
    static Imported plain(Network network, CaseOptions options) {
        return new Imported(network, new TemporaryLimits(options), id -> CharMatcher.whitespace()
                .trimAndCollapseFrom(id, ' '));
    }

    String id(Identifiable<?> part) {
        return names.apply(part.getId());
    }
}
