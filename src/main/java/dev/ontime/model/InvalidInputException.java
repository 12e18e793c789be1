package dev.ontime.model;

/** Input that cannot be used. The message names the place, the value and the likely fix. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the error from a message meant for the user. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Creates the error from a message meant for the user, and the failure behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
