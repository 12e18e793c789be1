package dev.ontime.io;

import dev.ontime.model.Instance;
import org.jspecify.annotations.Nullable;

/** What a file says: the jobs and setups in a builder, and the values that it may leave to the caller. */
record InstanceParts(
        Instance.Builder builder,
        @Nullable String name,
        @Nullable Integer machines,
        @Nullable Double dueDate) {}
