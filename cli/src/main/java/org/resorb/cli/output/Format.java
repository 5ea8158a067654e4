package org.resorb.cli.output;

/** How results are written. */
public enum Format {
    TABLE,
    JSON,
    CSV
}
