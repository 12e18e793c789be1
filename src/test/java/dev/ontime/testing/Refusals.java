package dev.ontime.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ontime.model.InvalidInputException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks how bad input is refused. */
public final class Refusals {
    private Refusals() {}

    /** The call is refused as bad input, with a message that holds each of these: the place, the value, the fix. */
    public static void assertRefused(ThrowingCallable call, String... parts) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(parts);
    }
}
