package org.gridsieve.screening;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** Proofs that can be gone through any number of times, and need not be in memory. */
public interface Proofs extends Serializable {
    /** Returns proofs that are held in memory. */
    static Proofs of(List<Proof> proofs) {
        record Listed(List<Proof> proofs) implements Proofs {
            @Override
            public Stream<Proof> stream() {
                return proofs.stream();
            }
        }
        return new Listed(List.copyOf(proofs));
    }

    /** Returns the proofs in the order of their lines. Close the stream, since it may hold a file open. */
    Stream<Proof> stream();
}
