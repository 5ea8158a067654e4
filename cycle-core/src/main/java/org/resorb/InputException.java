package org.resorb;

/** Bad input. The message names the file, line or parameter, and the remedy. */
public final class InputException extends ResorbException {

    public InputException(String message) {
        super(message);
    }
}
