package org.resorb.network.component;

/** An equilibrium state that depends on the unknowns of a network. */
public interface StateTerm {

    Term t();

    Term p();

    Term h();

    Term s();

    Term v();

    /** The vapour mass fraction. */
    Term q();
}
