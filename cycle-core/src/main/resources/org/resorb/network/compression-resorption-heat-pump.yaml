format: 1
name: compression-resorption-heat-pump
description: Compression/resorption cycle, for heating
cycle: compression-resorption
purpose: heating
ambient: $t_cold

parameters:
  t_cold: 10 °C
  t_hot: 55 °C
  q_hot: {default: 10 kW, min: 1 W, description: heating capacity}

components:
  desorber: {duty: ~}
  resorber: {duty: $q_hot}
