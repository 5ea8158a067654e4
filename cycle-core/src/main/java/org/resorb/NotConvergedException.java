package org.resorb;

/** An iteration failed. This says nothing about whether an answer exists. */
public final class NotConvergedException extends ResorbException {

    public NotConvergedException(String reason) {
        super(reason);
    }
}
