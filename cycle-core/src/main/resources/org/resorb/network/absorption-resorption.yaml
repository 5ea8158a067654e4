format: 1
name: absorption-resorption
description: Heat-driven resorption chiller, with an absorber and a generator in place of the compressor
cycle: compression-resorption
suits: [non-volatile, volatile]

parameters:
  t_cold: 5 °C
  t_drive:
    quantity: temperature
    description: temperature at which the solution leaves the generator
    choose: {above: $t_hot, below: $t_drive_max}
  t_drive_max: {default: 150 °C, description: highest driving temperature that may be chosen}

components:
  compressor: ~
  absorber: {type: absorber}
  drive-pump: {type: pump, efficiency: $eta_pump}
  drive-shx: {type: exchanger, effectiveness: $shx_effectiveness}
  generator: {type: generator}
  drive-valve: {type: valve}

streams:
  1: {to: absorber.vapour}
  2: {from: generator.vapour}
  11: {from: absorber, to: drive-pump, T: $t_hot, q: 0}
  12: {from: drive-pump, to: drive-shx.cold}
  13: {from: drive-shx.cold, to: generator}
  14: {from: generator.liquid, to: drive-shx.hot, T: $t_drive}
  15: {from: drive-shx.hot, to: drive-valve}
  16: {from: drive-valve, to: absorber.solution}

variants:
  # The generator's vapour carries more absorbent over than the desorber's brings back.
  - when: {fluid: volatile}
    components:
      splitter: {type: splitter}
    streams:
      3: {to: splitter}
      3a: {from: splitter, to: pump}
      bleed: {from: splitter.branch, to: absorber.solution}
  - when: {positive: sink_glide}
    components:
      absorber-sink: {type: source, fluid: air}
      absorber-return: {type: sink}
    streams:
      absorber-in: {from: absorber-sink, to: absorber.external, T: $t_hot, p: 1.01325 bar}
      absorber-out: {from: absorber.external, to: absorber-return, T: $t_hot + $sink_glide}

advice:
  nothing-desorbs: The desorber needs a higher ratio of p_high to p_low, the generator a lower one or a higher t_drive.
  second-law: >
    The feed boils so hard in the solution heat exchanger that no vapour can leave at its bubble point. Lower
    shx_effectiveness, or give the generator 'flow: co-current'.
