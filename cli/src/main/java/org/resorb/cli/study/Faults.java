package org.resorb.cli.study;

/** A bug that one row meets is that row's reason, so that it does not cost a study the others. */
final class Faults {

    static final String CODE = "fault";

    private Faults() {}

    /** Names the class alone, since Java drops the message of an exception that is thrown often. */
    static String reason(Throwable fault) {
        return "a fault in resorb or in a plugin (" + fault.getClass().getName() + "); 'resorb run' shows more";
    }
}
