package dev.ontime.engine.feasibility;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A set of consumers whose total demand exceeds the total supply of all the suppliers that may serve them. By Hall's
 * theorem, such a set exists if and only if no bipartite matching meets every demand.
 */
record HallViolator(BitSet consumers, BitSet suppliers) {
    /** The edges of the bipartite graph: which supplier may serve which consumer. */
    interface Links {
        boolean has(int supplier, int consumer);
    }

    /**
     * Builds a matching by augmenting paths, and returns empty if it meets every demand. If a search for an augmenting
     * path fails, the consumers and suppliers that it visited violate Hall's condition, and are returned.
     */
    static Optional<HallViolator> find(int[] supplies, int[] demands, Links links) {
        List<List<Integer>> served = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(supplies.length)
                .toList();
        int[] consumerBefore = new int[supplies.length];
        int[] supplierBefore = new int[demands.length];
        for (int root = 0; root < demands.length; root++) {
            for (int unit = 0; unit < demands[root]; unit++) {
                HallViolator visited = new HallViolator(new BitSet(), new BitSet());
                visited.consumers.set(root);
                Deque<Integer> queue = new ArrayDeque<>(List.of(root));
                int free = -1;
                while (free < 0 && !queue.isEmpty()) {
                    int consumer = queue.remove();
                    free = freeSupplier(consumer, supplies, served, links);
                    if (free >= 0) {
                        consumerBefore[free] = consumer;
                    }
                    for (int supplier = 0; supplier < supplies.length && free < 0; supplier++) {
                        if (supplies[supplier] > 0
                                && !visited.suppliers.get(supplier)
                                && links.has(supplier, consumer)) {
                            visited.suppliers.set(supplier);
                            consumerBefore[supplier] = consumer;
                            for (int matched : served.get(supplier)) {
                                if (!visited.consumers.get(matched)) {
                                    visited.consumers.set(matched);
                                    supplierBefore[matched] = supplier;
                                    queue.add(matched);
                                }
                            }
                        }
                    }
                }
                if (free < 0) {
                    return Optional.of(visited);
                }
                for (int consumer = consumerBefore[free]; consumer != root; consumer = consumerBefore[free]) {
                    served.get(free).add(consumer);
                    free = supplierBefore[consumer];
                    served.get(free).remove(Integer.valueOf(consumer));
                }
                served.get(free).add(root);
            }
        }
        return Optional.empty();
    }

    private static int freeSupplier(int consumer, int[] supplies, List<List<Integer>> served, Links links) {
        for (int supplier = 0; supplier < supplies.length; supplier++) {
            if (served.get(supplier).size() < supplies[supplier] && links.has(supplier, consumer)) {
                return supplier;
            }
        }
        return -1;
    }
}
