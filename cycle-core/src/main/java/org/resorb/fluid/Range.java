package org.resorb.fluid;

import java.util.List;

/**
 * Where a model may be used. States outside are refused; a model marks those that are inside but beyond its data
 * through {@link PropertyProvider#warnings}.
 *
 * @param temperature K
 * @param pressure Pa, with a minimum above zero
 * @param liquidMassFractions one interval for each substance, for the liquid phase
 */
public record Range(Interval temperature, Interval pressure, List<Interval> liquidMassFractions) {

    public Range {
        liquidMassFractions = List.copyOf(liquidMassFractions);
    }
}
