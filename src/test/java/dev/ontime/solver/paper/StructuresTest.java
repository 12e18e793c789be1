package dev.ontime.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compact structures against plain twins. */
class StructuresTest {
    private record Entry(long bound, long node) {}

    @ParameterizedTest
    @ValueSource(longs = {1, 20, Long.MAX_VALUE})
    void theQueueKeepsTheOrderOfAPriorityQueue(long differentBounds) {
        // It grows over several pages and empties again, with all bounds tied, many, or none.
        SplittableRandom random = new SplittableRandom(1);
        NodeQueue queue = new NodeQueue(new MemoryAllowance(1 << 20));
        PriorityQueue<Entry> twin = new PriorityQueue<>(
                Comparator.comparingLong(Entry::bound).thenComparing(Entry::node, Comparator.reverseOrder()));
        for (int step = 0; step < 40_000 || !twin.isEmpty(); step++) {
            if (twin.isEmpty() || (step < 40_000 && random.nextInt(3) > 0)) {
                Entry entry = new Entry(random.nextLong(differentBounds), step);
                twin.add(entry);
                assertThat(queue.offer(entry.bound(), entry.node())).isTrue();
            } else {
                assertThat(new Entry(queue.firstBound(), queue.removeFirst())).isEqualTo(twin.remove());
            }
        }
        assertThat(queue.size()).isZero();
    }

    @Test
    void theQueueHoldsWhatItsAllowancePaysForAndNoMore() {
        // An entry takes 16 bytes.
        NodeQueue queue = new NodeQueue(new MemoryAllowance(1 << 20));

        assertThat(IntStream.range(0, 1 << 17)
                        .filter(node -> queue.offer(0, node))
                        .count())
                .isEqualTo(1 << 16);
    }

    @Test
    void theIndexFindsEveryAddressOfAHashUntilItIsRemoved() {
        // Each hash has several addresses, so probes run into each other.
        HashIndex index = new HashIndex(new MemoryAllowance(1 << 20));
        int hashes = 500;
        for (int address = 1; address <= 3000; address++) {
            index.first(Hashes.mix(0, address % hashes));
            assertThat(index.add(address)).isTrue();
        }

        assertThat(index.removeFrom(1801)).isEqualTo(1801);
        for (int rest = 1; rest <= hashes; rest++) {
            List<Integer> found = new ArrayList<>();
            for (int at = index.first(Hashes.mix(0, rest % hashes)); at != HashIndex.NONE; at = index.next()) {
                found.add(at);
            }
            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(IntStream.iterate(rest, at -> at <= 1800, at -> at + hashes)
                            .boxed()
                            .toList());
        }
    }
}
