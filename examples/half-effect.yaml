# A half-effect water/LiBr chiller: two solution circuits in a row make do with heat at 65 °C.
format: 1
description: Half-effect absorption chiller
fluid: water-libr

parameters:
  t_cold: 7 °C
  t_hot: 35 °C
  t_drive: 65 °C
  p_mid: 2.4 kPa

components:
  evaporator: {type: evaporator, duty: 100 kW}
  low-absorber: {type: absorber}
  low-pump: {type: pump, efficiency: 0.7}
  low-shx: {type: exchanger, effectiveness: 0.7}
  low-generator: {type: generator}
  low-valve: {type: valve}
  high-absorber: {type: absorber}
  high-pump: {type: pump, efficiency: 0.7}
  high-shx: {type: exchanger, pinch: 6 K}
  high-generator: {type: generator}
  high-valve: {type: valve}
  condenser: {type: condenser}
  valve: {type: valve}

streams:
  1: {from: low-absorber, to: low-pump, T: $t_hot, q: 0}
  2: {from: low-pump, to: low-shx.cold, p: $p_mid}
  3: {from: low-shx.cold, to: low-generator}
  4: {from: low-generator.liquid, to: low-shx.hot, T: $t_drive}
  5: {from: low-shx.hot, to: low-valve}
  6: {from: low-valve, to: low-absorber.solution}
  7: {from: low-generator.vapour, to: high-absorber.vapour}
  11: {from: high-absorber, to: high-pump, T: $t_hot, q: 0}
  12: {from: high-pump, to: high-shx.cold}
  13: {from: high-shx.cold, to: high-generator}
  14: {from: high-generator.liquid, to: high-shx.hot, T: $t_drive}
  15: {from: high-shx.hot, to: high-valve}
  16: {from: high-valve, to: high-absorber.solution}
  17: {from: high-generator.vapour, to: condenser}
  18: {from: condenser, to: valve, T: $t_hot, subcooling: 2 K}
  19: {from: valve, to: evaporator}
  20: {from: evaporator, to: low-absorber.vapour, T: $t_cold, q: 1}
