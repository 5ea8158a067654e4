package org.resorb.cli.options;

import java.util.Iterator;

/** What the shell offers where a command takes a cycle. */
public final class CycleNames implements Iterable<String> {

    @Override
    public Iterator<String> iterator() {
        return Catalog.cycleNames().iterator();
    }
}
