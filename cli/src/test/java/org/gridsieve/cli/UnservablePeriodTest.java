package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnservablePeriodTest {
    /** The line lets the far unit give 20 MW, which is under its minimum, and the near one cannot serve 60 MW alone. */
    @Test
    void theProofVerifiesWhenALineKeepsAUnitUnderItsMinimum(@TempDir Path folder) {
        Workspace work = new Workspace(folder)
                .with("case/lines.csv", "id,from,to,reactance,capacity|l,a,b,0.1,20")
                .with("case/generators.csv", "id,bus,pmin,pmax,cost,no_load_cost|far,a,25,inf,10,300|near,b,0,50,30,0")
                .with("history.csv", "period,b|low,40|high,60");

        Run screen = work.ok("screen /case --history /history.csv --model full --method ub --out /out");

        assertThat(screen.err()).contains("proved to have no schedule: high");
        work.ok("verify /case --history /history.csv --screening /out");
    }
}
