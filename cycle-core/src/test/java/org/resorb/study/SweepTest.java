package org.resorb.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.resorb.InputException;

class SweepTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void rowsArriveInOrder(int threads) {
        List<Integer> rows = new ArrayList<>();
        Sweep.run(5, 20_000, threads, index -> index, rows::addAll);
        assertThat(rows).isEqualTo(IntStream.range(5, 20_000).boxed().toList());
    }

    @Test
    void workersNeverRunFarAheadOfTheSink() {
        AtomicInteger waiting = new AtomicInteger();
        Sweep.run(0, 200_000, 2, index -> waiting.incrementAndGet(), rows -> assertThat(waiting.addAndGet(-rows.size()))
                .isLessThan(5000));
        assertThat(waiting).hasValue(0);
    }

    @Test
    void anErrorInARowReachesTheCaller() {
        assertThatThrownBy(() -> Sweep.collect(100, 2, index -> {
                    if (index == 50) {
                        throw new InputException("row 50");
                    }
                    return index;
                }))
                .isInstanceOf(InputException.class)
                .hasMessage("row 50");
    }
}
