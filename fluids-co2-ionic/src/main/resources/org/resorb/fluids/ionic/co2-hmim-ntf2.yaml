format: 1
id: co2-hmim-ntf2
description: "CO2 in [hmim][NTf2]: Henry's law with a Margules term under Peng-Robinson gas"

components:
  - CO2
  - name: hmim-ntf2
    volatile: false
    molar_mass: 447.42 g/mol
    melting_point: 272.1 K
    density: 1372 kg/m3
    expansivity: 0.000679 1/K
    cp: 629.6 J/(mol K)
    cp_slope: 0.649 J/(mol K2)

# Fitted with the command in docs/fluids/co2-ionic.md.
model:
  type: henry
  t_ref: 298.15 K
  ln_henry: 3.3845
  heat_of_solution: -12.37
  margules: -0.495
  partial_volume: 37.7

range:
  temperature: [281 K, 414 K]
  pressure: [0 bar, 51 bar]
  x_CO2: [0, 0.7]

limits:
  pressure: [0.001 bar, 130 bar]

uncertainty:
  ln_henry: 0.01
  heat_of_solution: 0.2
  partial_volume: 20 %
  cp: 3 %

sources:
  - "NIST ILThermo records: density, heat capacity and melting point of the salt"
