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
    cp: 1.4071789 kJ/(kg K)
    cp_slope: 0.0014505386 kJ/(kg K2)

model:
  type: henry
  t_ref: 298.15 K
  ln_henry: 3.3746694  # ln(H/bar) of Henry's constant at t_ref
  heat_of_solution: -12.121304  # the enthalpy of absorption, in kJ/mol
  margules: -0.51026826  # the constant of GE/RT = margules x1 x2
  partial_volume: 38  # the partial molar volume of the dissolved gas, in cm3/mol

# Beyond the data, results are marked as extrapolated.
range:
  temperature: [273.15 K, 413.2 K]
  pressure: [0.0506 bar, 50.74 bar]
  x_CO2: [0.00107, 0.725]
limits:
  temperature: [216.592 K, 800 K]
  pressure: [0.001 bar, 130 bar]
  x_CO2: [0, 0.85]

# Standard errors, which uncertainty studies draw from.
uncertainty:
  ln_henry: 0.006634
  heat_of_solution: {error: 0.1258, correlations: {ln_henry: 0.42730555}}
  margules: {error: 0.01338, correlations: {ln_henry: 0.75881855, heat_of_solution: 0.046078708}}
  partial_volume: 7.6
  cp: 0.04222

sources:
  - "The ILBERT compilation (github.com/Yu-Xin-Qiu/ILBERT): solubilities from many laboratories"
  - "NIST ILThermo records: density, heat capacity and melting point of the salt"
