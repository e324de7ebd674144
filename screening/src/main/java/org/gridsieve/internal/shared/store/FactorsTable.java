package org.gridsieve.internal.shared.store;

import java.io.OutputStream;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridsieve.grid.Bus;
import org.gridsieve.grid.Limit;
import org.gridsieve.internal.shared.csv.CsvOutput;
import org.gridsieve.internal.shared.limits.FlowTerms;
import org.gridsieve.internal.shared.limits.LimitId;
import org.gridsieve.internal.shared.limits.Limits;
import org.gridsieve.internal.shared.physics.Network;
import org.gridsieve.internal.shared.text.Words;

/**
 * Retained limits as plain inequalities, for any other tool. A row says that {@code offset}, plus the sum over the buses of
 * the bus's cell times its generation less its demand, is at most {@code rating}.
 */
public final class FactorsTable {
    private static final int DECIMALS = 12;

    private FactorsTable() {}

    /** Writes a row for each of some limits. */
    public static void write(Limits limits, Collection<Limit> retained, OutputStream out) {
        Network network = limits.network();
        Stream<String> buses = network.grid().buses().stream().map(Bus::id);
        CsvOutput csv = new CsvOutput(
                out,
                Stream.concat(Stream.of("line", "contingency", "direction", "rating", "offset"), buses)
                        .toList());
        for (LimitId limit : limits.find(retained)) {
            Limit name = limits.name(limit);
            FlowTerms terms = limits.terms(limit.flow());
            csv.text(name.line())
                    .text(Objects.requireNonNullElse(name.contingency(), ""))
                    .text(Words.of(name.direction()));
            csv.number(limits.rating(limit.flow())).number(limit.sign() * terms.sum(network::idleFlow), DECIMALS);
            for (double factor : terms.combine(network::shiftFactors)) {
                csv.number(limit.sign() * factor, DECIMALS);
            }
            csv.endRow();
        }
        csv.flush();
    }
}
