format: 1
name: vapour-compression
description: Single-stage vapour compression, subcritical or transcritical, as a baseline
suits: pure
ambient: $t_hot

parameters:
  t_cold: {default: -10 °C, description: temperature at which the source enters the evaporator}
  t_hot: {default: 35 °C, description: temperature at which the sink enters the condenser or gas cooler}
  p_high:
    quantity: pressure
    min: 1 Pa
    description: pressure after the compressor; left out, it is the condensing pressure where there is one
    choose: {above: 1 bar, below: $p_max}
  p_max: {default: 140 bar, min: 1 Pa, description: highest pressure that may be chosen}
  q_cold: {default: 10 kW, min: 1 W, description: cooling capacity}
  eta_compressor: {default: 0.7, min: 0.01, max: 1, description: isentropic efficiency of the compressor}
  source_glide: {default: 0 K, min: 0 K, description: how far the source cools from t_cold}
  sink_glide: {default: 0 K, min: 0 K, description: how far the sink warms from t_hot}

components:
  evaporator: {type: evaporator, duty: $q_cold}
  compressor: {type: compressor, efficiency: $eta_compressor}
  cooler: {type: gas-cooler}
  valve: {type: valve}

streams:
  1: {from: evaporator, to: compressor, T: $t_cold - $source_glide, q: 1}
  2: {from: compressor, to: cooler, p: $p_high}
  3: {from: cooler, to: valve, T: $t_hot}
  4: {from: valve, to: evaporator}

variants:
  # Within a few kelvin of the critical point a higher pressure than that of saturation pays.
  - when: {condenses_at: $t_hot + $sink_glide + 5 K, not_given: p_high}
    components:
      cooler: {type: condenser}
    streams:
      2: {p: ~}
      3: {q: 0}
  - when: {positive: source_glide}
    components:
      source: {type: source, fluid: air}
      source-return: {type: sink}
    streams:
      source-in: {from: source, to: evaporator.external, T: $t_cold, p: 1.01325 bar}
      source-out: {from: evaporator.external, to: source-return, T: $t_cold - $source_glide}
  - when: {positive: sink_glide}
    components:
      cooler: {pinch: 0 K}
      sink: {type: source, fluid: air}
      sink-return: {type: sink}
    streams:
      3: {T: ~}
      sink-in: {from: sink, to: cooler.external, T: $t_hot, p: 1.01325 bar}
      sink-out: {from: cooler.external, to: sink-return, T: $t_hot + $sink_glide}

advice:
  no-net-cooling: The refrigerant leaves the cooler too warm for its pressure. Raise p_high.
  no-pressure-lift: t_hot must be above t_cold, and p_high above the evaporator's pressure.
