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
    cp: 509.7 J/(mol K)
    cp_slope: 0.447 J/(mol K2)

# Fitted with the command in docs/fluids/co2-ionic.md.
model:
  type: henry
  t_ref: 298.15 K
  ln_henry: 3.6356
  heat_of_solution: -14.81
  margules: -0.4816
  partial_volume: 37.7

range:
  temperature: [283 K, 354 K]
  pressure: [0 bar, 50 bar]
  x_CO2: [0, 0.49]

limits:
  pressure: [0.001 bar, 130 bar]

uncertainty:
  ln_henry: 0.01
  heat_of_solution: 0.2
  partial_volume: 20 %
  cp: 3 %

sources:
  - "Ramírez Ramos (2021), doctoral thesis, Universitat Rovira i Virgili: solubility"
  - "NIST ILThermo records: density, heat capacity and melting point of the salt"
