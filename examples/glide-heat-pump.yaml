# An ammonia/water heat pump that warms water from 50 to 80 °C and cools a brine from 40 to 20 °C.
# Save it with --save-design to run its exchangers, compressor and pump at other conditions.
format: 1
cycle: compression-resorption-heat-pump
fluid: nh3-water
ambient: 20 °C

parameters:
  p_low: 3.2 bar
  p_high: 16 bar
  q_hot: 200 kW
  t_cold: {default: 40 °C, description: temperature of the brine that arrives}
  t_hot: {default: 50 °C, description: temperature of the water that arrives}

components:
  desorber: {approach: 4 K, pressure_drop: 0.05 bar}
  resorber: {pinch: 4 K, pressure_drop: 0.2 bar}
  brine: {type: source, fluid: ethylene-glycol-25}
  brine-return: {type: sink}
  water: {type: source, fluid: water}
  water-supply: {type: sink}

streams:
  3: {T: ~}
  6: {T: ~}
  brine-in: {from: brine, to: desorber.external, T: $t_cold, p: 2 bar}
  brine-out: {from: desorber.external, to: brine-return, T: 20 °C}
  water-in: {from: water, to: resorber.external, T: $t_hot, p: 4 bar}
  water-out: {from: resorber.external, to: water-supply, T: 80 °C}
