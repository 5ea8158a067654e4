format: 1
id: co2-eim-no3
description: "CO2 in [eim][NO3]: Henry's law with a Margules term under Peng-Robinson gas"

components:
  - CO2
  - name: eim-no3
    volatile: false
    molar_mass: 159.14 g/mol
    melting_point: 304 K
    density: 1264.7525 kg/m3
    expansivity: 0.00062761805 1/K
    cp: 1.5458087 kJ/(kg K)
    cp_slope: 0.0014452683 kJ/(kg K2)

model:
  type: henry
  t_ref: 298.15 K
  ln_henry: 4.8598747  # ln(H/bar) of Henry's constant at t_ref
  heat_of_solution: -9.8496273  # the enthalpy of absorption, in kJ/mol
  margules: -0.072038913  # the constant of GE/RT = margules x1 x2
  partial_volume: 38  # the partial molar volume of the dissolved gas, in cm3/mol

# Beyond the data, results are marked as extrapolated.
range:
  temperature: [283.15 K, 353.15 K]
  pressure: [3.133 bar, 49.905 bar]
  x_CO2: [0.0155, 0.2633]
limits:
  temperature: [216.592 K, 800 K]
  pressure: [0.001 bar, 130 bar]
  x_CO2: [0, 0.6]

# Standard errors, which uncertainty studies draw from.
uncertainty:
  ln_henry: 0.03746
  heat_of_solution: {error: 0.6428, correlations: {ln_henry: 0.58012468}}
  margules: {error: 0.1228, correlations: {ln_henry: 0.83389757, heat_of_solution: 0.32583927}}
  density: 0.4325
  expansivity: {error: 0.00001098, correlations: {density: 0.78252877}}
  partial_volume: 7.6
  cp: 0.1546

estimates:
  - "the heat capacity of eim-no3 has not been measured; 1.95 J/(cm3 K), as in the two NTf2 salts, is assumed"

sources:
  - "Ramírez Ramos (2021), doctoral thesis, Universitat Rovira i Virgili: solubility and density"
  - "The ILBERT compilation (github.com/Yu-Xin-Qiu/ILBERT): one melting point, without its origin"

data:
  - property: solubility
    role: fitted
    source: "Ramírez Ramos (2021)"
    table: |
      T_K,p_bar,x
      283.15,3.133,0.0321
      283.15,13.706,0.1113
      283.15,33.023,0.2201
      283.15,40.264,0.2633
      293.15,3.349,0.0289
      293.15,14.484,0.1059
      293.15,35.52,0.2027
      293.15,43.708,0.2443
      303.15,3.573,0.0256
      303.15,15.23,0.1017
      303.15,37.813,0.1936
      303.15,46.86,0.2373
      313.15,3.791,0.0228
      313.15,15.981,0.0977
      313.15,40.041,0.1871
      313.15,49.905,0.2334
      323.15,3.994,0.0205
      323.15,16.71,0.0946
      323.15,42.266,0.1808
      333.15,4.194,0.0185
      333.15,17.457,0.0913
      333.15,44.505,0.1744
      343.15,4.384,0.0169
      343.15,18.215,0.0879
      343.15,46.738,0.1685
      353.15,4.571,0.0155
      353.15,18.985,0.0845
      353.15,48.965,0.1631
  - property: liquid-density
    role: fitted
    source: "Ramírez Ramos (2021)"
    table: |
      T_K,p_bar,x,rho_kg_m3
      293.15,10,0,1266
      293.15,20.1,0,1266.6
      293.15,30,0,1267.3
      293.15,40,0,1267.8
      293.15,50.1,0,1268.3
      303.15,10,0,1259.2
      303.15,20,0,1260.1
      303.15,30,0,1260.7
      303.15,40.1,0,1261.1
      303.15,50,0,1261.6
      313.15,10,0,1252.1
      313.15,20.1,0,1253.1
      313.15,30.1,0,1253.8
      313.15,40,0,1254.1
      313.15,50.1,0,1254.8
      323.15,10.1,0,1245.9
      323.15,20,0,1246.4
      323.15,30,0,1246.8
      323.15,40.1,0,1247.3
      323.15,50,0,1247.8
      333.15,10.1,0,1238.2
      333.15,20,0,1238.7
      333.15,30,0,1239.2
      333.15,40.1,0,1239.6
      333.15,50,0,1240.1
      343.15,10.2,0,1228.9
      343.15,20.1,0,1229.5
      343.15,30,0,1229.9
      343.15,40,0,1230.5
      343.15,50.1,0,1231
      353.15,10.1,0,1219.5
      353.15,20,0,1220
      353.15,30,0,1220.6
      353.15,40.1,0,1221.1
      353.15,50.1,0,1221.6
  - property: solubility
    role: independent
    source: "Ramírez Ramos (2021), not fitted"
    table: |
      T_K,p_bar,x
      283.15,44.335,0.4332
      283.15,46.316,0.6294
      293.15,53.332,0.2939
      293.15,56.35,0.4925
      303.15,58.061,0.2966
      303.15,63.886,0.4158
      313.15,62.496,0.3048
      313.15,69.36,0.4388
      323.15,52.887,0.231
      323.15,66.898,0.3083
      323.15,74.658,0.4527
      333.15,55.841,0.2289
      333.15,71.323,0.3079
      333.15,80.209,0.4534
      343.15,58.799,0.2263
      343.15,75.807,0.3045
      343.15,86.155,0.444
      353.15,61.895,0.2201
      353.15,80.42,0.2971
      353.15,92.178,0.4336
