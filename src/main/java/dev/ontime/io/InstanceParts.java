package dev.ontime.io;

import dev.ontime.io.internal.Excerpt;
import dev.ontime.io.internal.MachineNames;
import dev.ontime.io.table.OwnSetups;
import dev.ontime.io.table.TableInstance;
import dev.ontime.model.Instance;
import dev.ontime.model.InvalidInputException;
import dev.ontime.model.Job;
import dev.ontime.model.MachineSpec;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a file says: the jobs and their setups in a builder, and the values that it may leave to the caller.
 *
 * @param named the machines, if the file lists them
 * @param jobsNameMachines whether a job is kept to some machines, or has its own time on one
 */
record InstanceParts(
        Instance.Builder builder,
        @Nullable String name,
        @Nullable Integer machines,
        List<MachineSpec> named,
        boolean jobsNameMachines,
        Terms terms,
        Optional<OwnSetups> ownSetups) {
    /** The same on these machines, unless there are none. */
    InstanceParts on(List<MachineSpec> list) {
        return list.isEmpty()
                ? this
                : new InstanceParts(builder, name, list.size(), list, jobsNameMachines, terms, ownSetups);
    }

    /** Machines that the file tells apart keep their traits, so a smaller number means the first of them. */
    Instance onMachines(int count, Consumer<String> notices) {
        int inFile = Objects.requireNonNullElse(machines, count);
        if (named.isEmpty()) {
            builder.machines(jobsNameMachines ? Math.max(count, inFile) : count);
        } else if (count > inFile) {
            throw new InvalidInputException("--machines is " + count + ", but the file lists " + inFile
                    + " by name; add the others to its \"machines\", or leave out --machines.");
        } else {
            builder.machines(named);
        }
        Instance plain = builder.build();
        Instance whole = ownSetups.map(own -> own.addTo(plain)).orElse(plain);
        if (whole.machines() == count) {
            return whole;
        }
        List<String> ids = MachineNames.of(whole);
        String leftOut = "--machines " + count + " leaves out " + Excerpt.listed(ids.subList(count, ids.size()), 5);
        Instance fewer = whole.onFirstMachines(count).orElseThrow(() -> {
            List<String> stranded = whole.jobs().stream()
                    .filter(job -> ids.stream().limit(count).noneMatch(job::mayRunOn))
                    .map(Job::id)
                    .toList();
            return new InvalidInputException(
                    leftOut + ", and no other machine may run " + Excerpt.listed(stranded, 3) + "; allow more.");
        });
        notices.accept(leftOut + ".");
        return fewer;
    }

    static InstanceParts ofTables(TableInstance tables, TableInstance.Content content) {
        return new InstanceParts(
                content.setups().applyTo(Instance.builder().addJobs(content.jobs())),
                null,
                content.machines().isEmpty() ? null : content.machines().size(),
                content.machines(),
                false,
                new Terms(
                        null,
                        null,
                        tables.law().orElse(null),
                        tables.paceSpread().orElse(null)),
                content.ownSetups());
    }
}
