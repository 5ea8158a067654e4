format: 1
name: heat-transformer
description: Absorption heat transformer, which raises part of a waste heat to a higher temperature
suits: [non-volatile, volatile]
purpose: heating
ambient: $t_cold

parameters:
  t_cold: {default: 20 °C, description: temperature at which the refrigerant leaves the condenser}
  t_drive: {default: 70 °C, description: temperature at the outlets of generator and evaporator}
  t_hot: {default: 100 °C, description: temperature at which the solution leaves the absorber}
  q_hot: {default: 10 kW, min: 1 W, description: heating capacity}
  eta_pump: {default: 0.7, min: 0.01, max: 1, description: isentropic efficiency of the pumps}
  shx_effectiveness: {default: 0.8, min: 0, max: 1, description: effectiveness of the solution heat exchanger}
  purity: {default: 0.999, min: 0, max: 1, description: mass fraction of refrigerant after the rectifier}
  evaporated: {default: 0.98, min: 0, max: 1, description: vapour fraction at which a rectified refrigerant leaves the evaporator}

components:
  absorber: {type: absorber, duty: $q_hot}
  shx: {type: exchanger, effectiveness: $shx_effectiveness}
  valve: {type: valve}
  generator: {type: generator, flow: co-current}
  pump: {type: pump, efficiency: $eta_pump}
  condenser: {type: condenser, role: waste}
  refrigerant-pump: {type: pump, efficiency: $eta_pump}
  evaporator: {type: evaporator, role: drive}

streams:
  1: {from: absorber, to: shx.hot, T: $t_hot, q: 0}
  2: {from: shx.hot, to: valve}
  3: {from: valve, to: generator}
  4: {from: generator.liquid, to: pump, T: $t_drive}
  5: {from: pump, to: shx.cold}
  6: {from: shx.cold, to: absorber.solution}
  7: {from: generator.vapour, to: condenser}
  8: {from: condenser, to: refrigerant-pump, T: $t_cold, q: 0}
  9: {from: refrigerant-pump, to: evaporator}
  10: {from: evaporator, to: absorber.vapour, T: $t_drive, q: 1}

variants:
  - when: {fluid: volatile}
    components:
      rectifier: {type: rectifier, purity: $purity, role: waste}
    streams:
      7: {to: rectifier}
      7a: {from: rectifier.vapour, to: condenser, q: 1}
      reflux: {from: rectifier.reflux, to: generator.reflux}
      10: {q: $evaporated}

advice:
  nothing-desorbs: Lower t_hot or t_cold, or raise t_drive.
  reversed-heat: Warming the circulating solution takes more heat than absorption frees. Lower t_hot or raise shx_effectiveness.
  no-pressure-lift: t_drive must be above t_cold.
  crystallisation: Lower t_drive or raise t_cold.
