# Single-effect water/LiBr chiller, given by its exchangers and the water that flows through them.
# K. E. Herold, R. Radermacher, S. A. Klein, Absorption Chillers and Heat Pumps, 2nd ed., 2016, table 6.3.
format: 1
fluid: water-libr

parameters:
  t_hot_water: 100 °C
  t_cooling_water: 25 °C
  t_chilled_water: 10 °C
  pump_flow: 0.05 kg/s

components:
  absorber: {type: absorber, UA: 1.8 kW/K, method: log-mean}
  pump: {type: pump, efficiency: 1}
  shx: {type: exchanger}
  generator: {type: generator, UA: 1.0 kW/K, method: log-mean}
  solution-valve: {type: valve}
  condenser: {type: condenser, UA: 1.2 kW/K, method: log-mean}
  valve: {type: valve}
  evaporator: {type: evaporator, UA: 2.25 kW/K, method: log-mean}
  boiler: {type: source, fluid: water}
  tower-a: {type: source, fluid: water}
  tower-c: {type: source, fluid: water}
  building: {type: source, fluid: water}
  to-boiler: {type: sink}
  to-tower-a: {type: sink}
  to-tower-c: {type: sink}
  to-building: {type: sink}

streams:
  1: {from: absorber, to: pump, q: 0, m: $pump_flow}
  2: {from: pump, to: shx.cold}
  3: {from: shx.cold, to: generator}
  4: {from: generator.liquid, to: shx.hot}
  5: {from: shx.hot, to: solution-valve, T: T(4) - 0.64 * (T(4) - T(2))}
  6: {from: solution-valve, to: absorber.solution}
  7: {from: generator.vapour, to: condenser}
  8: {from: condenser, to: valve, q: 0}
  9: {from: valve, to: evaporator}
  10: {from: evaporator, to: absorber.vapour, q: 1}
  11: {from: boiler, to: generator.external, T: $t_hot_water, p: 3 bar, m: 1.0 kg/s}
  12: {from: generator.external, to: to-boiler}
  13: {from: tower-a, to: absorber.external, T: $t_cooling_water, p: 2 bar, m: 0.28 kg/s}
  14: {from: absorber.external, to: to-tower-a}
  15: {from: tower-c, to: condenser.external, T: $t_cooling_water, p: 2 bar, m: 0.28 kg/s}
  16: {from: condenser.external, to: to-tower-c}
  17: {from: building, to: evaporator.external, T: $t_chilled_water, p: 2 bar, m: 0.4 kg/s}
  18: {from: evaporator.external, to: to-building}
