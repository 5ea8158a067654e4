format: 1
name: two-stage-compression-resorption
description: Compression/resorption cycle with two compressors and an intercooler
cycle: compression-resorption

parameters:
  p_mid: {quantity: pressure, min: 1 Pa, description: pressure between the stages; left out it gives both one ratio}

components:
  first-stage: {type: compressor, efficiency: $eta_compressor}
  intercooler: {type: cooler}

streams:
  1: {to: first-stage}
  1a: {from: first-stage, to: intercooler, p: $p_mid}
  1b: {from: intercooler, to: compressor, T: "min($t_hot, T(1a))"}

variants:
  - when: {not_given: p_mid}
    streams:
      1a: {p: sqrt($p_low * $p_high)}
