package dev.ontime.solver.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import dev.ontime.model.InvalidInputException;
import dev.ontime.solver.timefold.binding.Binding;
import dev.ontime.solver.timefold.binding.Tail;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** An entity class's list variable and what pins it, read from the annotations that Timefold itself reads. */
final class ListVariable {
    private static final ClassValue<ListVariable> KNOWN = new ClassValue<>() {
        @Override
        protected ListVariable computeValue(Class<?> type) {
            return new ListVariable(type);
        }
    };

    private final Property list;
    private final List<Property> pins;
    private final List<Property> pinIndexes;

    /**
     * The variable's value ranges, if they are all on the entity. If one is on the solution, it applies to every entity
     * and this list is empty.
     */
    private final List<Property> ranges;

    private ListVariable(Class<?> type) {
        list = Property.annotated(type, PlanningListVariable.class).stream()
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "The class " + type.getName()
                                        + " has no @PlanningListVariable; the adapter's machines must be the entities that hold the jobs in order."));
        pins = Property.annotated(type, PlanningPin.class);
        pinIndexes = Property.annotated(type, PlanningPinToIndex.class);
        List<String> names = List.of(list.annotation(PlanningListVariable.class).valueRangeProviderRefs());
        List<Property> own = Property.annotated(type, ValueRangeProvider.class).stream()
                .filter(range -> names.isEmpty()
                        ? range.annotation(ValueRangeProvider.class).id().isEmpty()
                                && list.elementType().isAssignableFrom(range.elementType())
                        : names.contains(
                                range.annotation(ValueRangeProvider.class).id()))
                .toList();
        ranges = own.size() < names.size() ? List.of() : own;
    }

    static ListVariable of(Object entity) {
        return KNOWN.get(entity.getClass());
    }

    /** The list itself. */
    @SuppressWarnings("unchecked")
    <V> List<V> valuesOf(Object entity) {
        if (list.valueOn(entity) instanceof List<?> values) {
            return (List<V>) values;
        }
        throw new InvalidInputException(
                "The list variable '" + list.name() + "' of " + entity + " is null; start it as an empty list.");
    }

    boolean isPinned(Object solution, Object entity) {
        try {
            return pins.stream().anyMatch(pin -> Boolean.TRUE.equals(pin.valueOn(entity)))
                    || Binding.isPinnedByFilter(solution, entity);
        } catch (ReflectiveOperationException e) {
            throw new InvalidInputException(
                    "The pinningFilter of " + entity.getClass().getName() + " cannot be created; use @PlanningPin.", e);
        }
    }

    int pinnedUpTo(Object entity) {
        return pinIndexes.stream()
                .mapToInt(index -> index.valueOn(entity) instanceof Integer count ? count : 0)
                .max()
                .orElse(0);
    }

    /** Which values the entity's own value ranges hold; empty if it has none. */
    @SuppressWarnings("unchecked")
    Optional<Predicate<Object>> rangeOf(Object solution, Object entity) {
        return ranges.stream()
                .<Predicate<Object>>map(property -> {
                    Object range = Objects.requireNonNull(property.valueOn(entity, solution));
                    return range instanceof ValueRange<?> values
                            ? ((ValueRange<Object>) values)::contains
                            : new HashSet<Object>(
                                            range instanceof Object[] array
                                                    ? Arrays.asList(array)
                                                    : (Collection<?>) range)::contains;
                })
                .reduce(Predicate::or);
    }

    Tail tail(Object entity, int from, List<?> values) {
        return new Tail(entity, list.name(), valuesOf(entity), from, values);
    }
}
