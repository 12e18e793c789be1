package dev.ontime.io;

import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file says: the jobs, their setups in a builder, and the values that it may leave to the caller. */
record InstanceParts(
        List<Job> jobs,
        Instance.Builder builder,
        @Nullable String name,
        @Nullable Integer machines,
        @Nullable Double dueDate) {}
