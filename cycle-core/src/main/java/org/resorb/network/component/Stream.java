package org.resorb.network.component;

import org.resorb.flash.Given;

/** A stream at a port. Its unknowns are its mass flow, pressure, enthalpy and composition. */
public interface Stream {

    Term m();

    Term p();

    Term h();

    /** The mass fraction of a substance; 0 is the refrigerant. */
    Term w(int substance);

    StateTerm state();

    /** The state that this stream's mixture would have at two other properties. */
    StateTerm at(Given given, Term first, Term second);
}
