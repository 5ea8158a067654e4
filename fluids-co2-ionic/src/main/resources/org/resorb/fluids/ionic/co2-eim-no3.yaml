format: 1
id: co2-eim-no3
description: "CO2 in [eim][NO3]: Henry's law with a Margules term under Peng-Robinson gas"

components:
  - CO2
  - name: eim-no3
    volatile: false
    molar_mass: 159.14 g/mol
    melting_point: 304 K
    density: 1264 kg/m3
    expansivity: 0.00063 1/K
    cp: 246 J/(mol K)
    cp_slope: 0.23 J/(mol K2)

# Fitted with the command in docs/fluids/co2-ionic.md.
model:
  type: henry
  t_ref: 298.15 K
  ln_henry: 4.8598
  heat_of_solution: -9.85
  margules: -0.073
  partial_volume: 37.7

range:
  temperature: [283 K, 354 K]
  pressure: [0 bar, 50 bar]
  x_CO2: [0, 0.27]

limits:
  pressure: [0.001 bar, 130 bar]

uncertainty:
  ln_henry: 0.01
  heat_of_solution: 0.2
  partial_volume: 20 %
  cp: 10 %

estimates:
  - "the heat capacity of eim-no3 has not been measured; 1.95 J/(cm3 K), as in the two NTf2 salts, is assumed"

sources:
  - "Ramírez Ramos (2021), doctoral thesis, Universitat Rovira i Virgili: solubility and density"
