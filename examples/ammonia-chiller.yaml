# Ammonia/water chiller with rectifier and precooler: the default case of N. Fette's program openACHP.
# It changes a built-in cycle; "~" removes a specification.
format: 1
cycle: absorption
fluid: nh3-water

parameters:
  t_cold: 278.45 K
  t_hot: 310.15 K
  t_drive: 374.15 K
  eta_pump: 0.8
  shx_effectiveness: 0.7
  precooler_effectiveness: 0.95
  purity: 0.999869
  evaporated: 0.998

components:
  evaporator: {duty: ~}

streams:
  1: {m: 0.4 kg/s}
  7a: {q: ~, T: 313.65 K}
  8: {T: 311.85 K}
