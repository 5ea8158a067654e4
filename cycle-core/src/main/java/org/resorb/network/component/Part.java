package org.resorb.network.component;

import java.util.List;
import java.util.Optional;
import org.resorb.units.Quantity;

/**
 * One component of a network while its type defines it. A port or setting exists because the type asks for it; any
 * other that the file names is refused.
 */
public interface Part {

    /** The component's name in the file. */
    String name();

    /** The one stream that enters a port. A file that names no port means {@code in}. */
    Stream inlet(String port);

    /** The one stream that leaves a port. A file that names no port means {@code out}. */
    Stream outlet(String port);

    /** The value that the file gives for a setting, if it gives one. */
    Optional<Term> setting(String key, Quantity quantity);

    /** Adds the equation {@code value = setting} if the file gives that setting. */
    void specify(String key, Quantity quantity, Term value);

    /** Adds an equation, with a name for messages. */
    void equation(String name, Term left, Term right);

    /** Adds the mass and species balances between streams. Those that a closed loop repeats are dropped. */
    void conserve(List<? extends Stream> inlets, List<? extends Stream> outlets);

    void samePressure(Stream first, Stream second);

    /** Declares the power, in W, that the component puts into the fluid. */
    void work(Term power);

    /** Declares the heat, in W, that the fluid takes from its surroundings. */
    void heat(Term duty);

    /** Adds a value to the component's results. */
    void report(String name, Quantity quantity, Term value);

    /**
     * Makes the machine infeasible where a margin is negative.
     *
     * @param code a stable kebab-case name for the cause
     * @param reason the cause for the user, with {@code {}} for each of the values
     */
    void require(String code, Term margin, String reason, Term.Shown... values);
}
