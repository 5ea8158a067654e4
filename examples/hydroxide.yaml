# What a hydroxide does to an ammonia/water chiller whose solutions keep their strength. The temperatures of the
# absorber (stream 1) and the generator (stream 4) are results here: both fall as w_additive rises.
format: 1
name: hydroxide
description: Single-effect chiller with a hydroxide, at fixed ammonia contents of the rich and the poor solution
cycle: absorption
fluid: nh3-water-naoh
suits: [ternary]

parameters:
  t_cold: -10 °C
  rich: {default: 0.4, description: mass fraction of ammonia in the rich solution without its hydroxide}
  poor: {default: 0.3, description: the same in the poor solution}

streams:
  1: {T: ~, w_NH3: $rich * (1 - $w_additive)}
  4: {T: ~, w_NH3: $poor * (1 - w_additive(4))}
