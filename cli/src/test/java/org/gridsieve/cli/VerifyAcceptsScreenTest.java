package org.gridsieve.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyAcceptsScreenTest {
    /** Line 9 lies beside a tie, and so carries nothing. The verifier's outage factors for it are 0 only up to rounding. */
    @Test
    void aRoundingErrorInAnOutageFactorDoesNoHarmWhenTheLostLineIsUnlimited(@TempDir Path folder) {
        Workspace work = new Workspace(folder)
                .with("case/buses.csv", "bus|1|2|3|4|5|6|7")
                .with(
                        "case/lines.csv",
                        "id,from,to,reactance,capacity,emergency|1,1,4,0,,|2,4,5,0.45,,4|3,3,2,0.1,35,|4,3,1,0.1,29,"
                                + "|5,5,2,0.45,8,|6,5,4,0.45,4,|7,1,2,0,34,|9,1,4,0.2,8,12|10,7,1,0.25,16,"
                                + "|11,5,4,0.25,,|12,5,6,0.35,,|13,1,6,0.3,,")
                .with("case/generators.csv", "id,bus,pmin,pmax,cost|g,1,0,50,10")
                .with("history.csv", "period,5|low,1|high,2");

        work.ok("screen /case --history /history.csv --method bn --engine reference --contingencies all --out /out");

        assertThat(work.column("out/contingency-limits.csv", "line")).isEmpty();
        work.ok("verify /case --history /history.csv --screening /out");
    }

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
