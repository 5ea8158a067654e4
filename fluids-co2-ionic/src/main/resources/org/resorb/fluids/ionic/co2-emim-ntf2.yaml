format: 1
id: co2-emim-ntf2
description: "CO2 in [emim][NTf2]: Henry's law with a Margules term under Peng-Robinson gas"

components:
  - CO2
  - name: emim-ntf2
    volatile: false
    molar_mass: 391.31 g/mol
    melting_point: 271.4 K
    density: 1518.5 kg/m3
    expansivity: 0.000678 1/K
    cp: 1.3025479 kJ/(kg K)
    cp_slope: 0.0011423168 kJ/(kg K2)

model:
  type: henry
  t_ref: 298.15 K
  ln_henry: 3.6358581  # ln(H/bar) of Henry's constant at t_ref
  heat_of_solution: -14.804759  # the enthalpy of absorption, in kJ/mol
  margules: -0.48095438  # the constant of GE/RT = margules x1 x2
  partial_volume: 38  # the partial molar volume of the dissolved gas, in cm3/mol

# Beyond the data, results are marked as extrapolated.
range:
  temperature: [283.34 K, 353.16 K]
  pressure: [1.69 bar, 49.31 bar]
  x_CO2: [0.0317, 0.4846]
limits:
  temperature: [216.592 K, 800 K]
  pressure: [0.001 bar, 130 bar]
  x_CO2: [0, 0.85]

# Standard errors, which uncertainty studies draw from.
uncertainty:
  ln_henry: 0.009689
  heat_of_solution: {error: 0.1772, correlations: {ln_henry: 0.57395494}}
  margules: {error: 0.02244, correlations: {ln_henry: 0.76943394, heat_of_solution: 0.20425018}}
  partial_volume: 7.6
  cp: 0.03908

sources:
  - "Ramírez Ramos (2021), doctoral thesis, Universitat Rovira i Virgili: solubility, and the volume of dissolved CO2"
  - "NIST ILThermo records: density, heat capacity and melting point of the salt"

data:
  - property: solubility
    role: fitted
    source: "Ramírez Ramos (2021)"
    table: |
      T_K,p_bar,x
      283.34,1.69,0.0562
      283.34,3.37,0.1086
      283.34,8.87,0.2524
      283.34,18.35,0.4158
      293.25,1.93,0.0515
      293.25,3.79,0.0994
      293.25,10,0.233
      293.25,21.06,0.3861
      303.24,2.15,0.0474
      303.24,4.21,0.0904
      303.24,11.85,0.2226
      303.24,23.67,0.3581
      303.24,40.9,0.4846
      313.25,2.38,0.0435
      313.25,4.63,0.0823
      313.25,13.07,0.2057
      313.25,26.15,0.3327
      313.25,45.17,0.454
      323.16,2.6,0.04
      323.16,5.03,0.0751
      323.16,14.25,0.1904
      323.16,28.53,0.3098
      323.16,49.31,0.4262
      333.29,2.82,0.0368
      333.29,5.41,0.069
      333.29,15.38,0.177
      333.29,30.81,0.2897
      343.13,3.02,0.0341
      343.13,5.78,0.0632
      343.13,16.47,0.1651
      343.13,33.01,0.2721
      353.16,3.23,0.0317
      353.16,6.13,0.0586
      353.16,17.53,0.1545
      353.16,35.18,0.2558
  - property: solubility
    role: independent
    source: "Ramírez Ramos (2021), not fitted"
    table: |
      T_K,p_bar,x
      283.34,39.93,0.6645
      283.34,44.48,0.8066
      283.34,45.14,0.8556
      293.25,46.69,0.6248
      293.25,55.94,0.7703
      293.25,57.37,0.8307
      303.24,52.95,0.5888
      303.24,65.88,0.7337
      303.24,70.46,0.7979
      313.25,58.84,0.5590
      313.25,75.86,0.6977
      313.25,82.68,0.7622
      323.16,68.61,0.5280
      323.16,85.82,0.6672
      323.16,93.84,0.7412
      333.29,56.91,0.4037
      333.29,74.67,0.5079
      333.29,95.79,0.6429
      333.29,106.97,0.7259
      343.13,61.25,0.3815
      343.13,80.63,0.4918
      343.13,105.71,0.6238
      343.13,117.8,0.7178
      353.16,66.35,0.3462
      353.16,86.58,0.4783
      353.16,115.7,0.6089
      353.16,129.87,0.7115
