# Two-stage transcritical CO2 with a flash tank, whose vapour joins the second stage.
format: 1
description: Two-stage vapour compression with a flash tank
fluid: co2

parameters:
  t_cold: -30 °C
  t_hot: 35 °C
  p_mid: {quantity: pressure, choose: {above: 20 bar, below: 65 bar}}
  p_high: {quantity: pressure, choose: {above: 75 bar, below: 120 bar}}

components:
  evaporator: {type: evaporator, duty: 50 kW}
  low-stage: {type: compressor, efficiency: 0.7}
  mixer: {type: mixer}
  high-stage: {type: compressor, efficiency: 0.7}
  gas-cooler: {type: gas-cooler}
  high-valve: {type: valve}
  tank: {type: separator}
  low-valve: {type: valve}

streams:
  1: {from: evaporator, to: low-stage, T: $t_cold, q: 1}
  2: {from: low-stage, to: mixer, p: $p_mid}
  3: {from: mixer, to: high-stage}
  4: {from: high-stage, to: gas-cooler, p: $p_high}
  5: {from: gas-cooler, to: high-valve, T: $t_hot}
  6: {from: high-valve, to: tank}
  7: {from: tank.vapour, to: mixer}
  8: {from: tank.liquid, to: low-valve}
  9: {from: low-valve, to: evaporator}
