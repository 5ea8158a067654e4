# Without a cooling tower, absorber and condenser run at 50 °C, and the solution has to be strong.
# With --fluid water-libr this machine crystallises; with the four salts it works.
format: 1
name: air-cooled-chiller
description: Air-cooled single-effect chiller
cycle: absorption
fluid: water-libr-multisalt

parameters:
  t_cold: 5 °C
  t_hot: 50 °C
  t_drive: 111 °C
