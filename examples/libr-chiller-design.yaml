# Single-effect water/LiBr chiller, given by its pressures and compositions.
# K. E. Herold, R. Radermacher, S. A. Klein, Absorption Chillers and Heat Pumps, 2nd ed., 2016, table 6.1.
format: 1
fluid: water-libr

components:
  absorber: {type: absorber}
  pump: {type: pump, efficiency: 1}
  shx: {type: exchanger}
  generator: {type: generator}
  solution-valve: {type: valve}
  condenser: {type: condenser}
  valve: {type: valve}
  evaporator: {type: evaporator}

streams:
  1: {from: absorber, to: pump, q: 0, p: 0.676 kPa, w_LiBr: 0.5648, m: 0.05 kg/s}
  2: {from: pump, to: shx.cold, p: 7.406 kPa}
  3: {from: shx.cold, to: generator}
  4: {from: generator.liquid, to: shx.hot, w_LiBr: 0.6216}
  5: {from: shx.hot, to: solution-valve, T: T(4) - 0.64 * (T(4) - T(2))}
  6: {from: solution-valve, to: absorber.solution}
  7: {from: generator.vapour, to: condenser}
  8: {from: condenser, to: valve, q: 0}
  9: {from: valve, to: evaporator}
  10: {from: evaporator, to: absorber.vapour, q: 1}
