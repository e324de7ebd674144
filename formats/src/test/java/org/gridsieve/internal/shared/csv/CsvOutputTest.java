package org.gridsieve.internal.shared.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CsvOutputTest {
    @Test
    void writesTheSameInEveryLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(row(out -> out.number(1234.5)
                            .number(1e-7)
                            .number(1e21)
                            .number(Double.NaN)
                            .number(Double.NEGATIVE_INFINITY, 2)
                            .number(-0.0004, 3)
                            .number(2.5, 3)
                            .number(99.9996, 3)
                            .number(1200, 0)))
                    .isEqualTo("1234.5,0.0000001,1000000000000000000000,,-inf,0,2.5,100,1200");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void formulasStayText() {
        assertThat(row(out -> List.of("=A1", "+1", "-x", "@x", "-1.5", "-1+2", "'=A1", "'a", "a,\"b\"", "x;=1")
                        .forEach(out::text)))
                .isEqualTo("'=A1,'+1,'-x,'@x,-1.5,'-1+2,''=A1,'a,\"a,\"\"b\"\"\",\"x;=1\"");
    }

    @Test
    void roundsAsExactArithmeticDoes() {
        Random random = new Random(2);
        List<String> expected = new ArrayList<>();
        String written = row(out -> {
            for (int i = 0; i < 50_000; i++) {
                double value = i % 2 == 0
                        ? random.nextInt(100_000) / 1000.0
                        : Math.scalb(random.nextGaussian(), random.nextInt(90) - 30);
                int decimals = i % 2 == 0 ? 2 : random.nextInt(18);
                out.number(value, decimals);
                expected.add(new BigDecimal(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString());
            }
        });

        assertThat(List.of(written.split(","))).isEqualTo(expected);
    }

    private static String row(Consumer<CsvOutput> cells) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvOutput out = new CsvOutput(bytes, List.of("=head"))) {
            cells.accept(out);
            out.endRow();
        }
        List<String> lines = bytes.toString(UTF_8).lines().toList();
        assertThat(lines).hasSize(2).startsWith("'=head");
        return lines.get(1);
    }
}
