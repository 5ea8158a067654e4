package org.resorb;

/** A failure whose message is written for the user. It has no stack trace, since studies meet thousands of them. */
public abstract sealed class ResorbException extends RuntimeException
        permits InputException, InfeasibleException, NotConvergedException {

    private final String reason;

    ResorbException(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    @Override
    public String getMessage() {
        return reason;
    }
}
