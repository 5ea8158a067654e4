format: 1
name: wet-compression-resorption
description: Compression/resorption cycle whose compressor takes the solution along with the vapour
cycle: compression-resorption

components:
  desorber: {type: evaporator}
  compressor: {wet: true}
  resorber: {type: cooler}
  pump: ~
  shx: ~

streams:
  1: {from: desorber, T: $t_cold}
  2: {to: resorber}
  3: ~
  4: ~
  5: ~
  6: {to: valve}
  7: ~

advice:
  no-net-cooling: The solution is colder than t_cold only at a lower pressure. Lower p_low or raise p_high.
  liquid-in-compressor: Lower p_low or raise p_high.
