format: 1
name: compressor-assisted-absorption
description: Single-effect absorption chiller with a compressor between evaporator and absorber
cycle: absorption

parameters:
  boost: {default: 1.5, min: 1, description: pressure ratio of the compressor}
  eta_compressor: {default: 0.7, min: 0.01, max: 1, description: isentropic efficiency of the compressor}

components:
  compressor: {type: compressor, efficiency: $eta_compressor, pressure_ratio: $boost, wet: true}

streams:
  10: {to: compressor}
  11: {from: compressor, to: absorber.vapour}

advice:
  nothing-desorbs: Raise t_drive, boost or t_cold, or lower t_hot.
  no-pressure-lift: The compressor alone reaches the condenser's pressure. Lower boost.
