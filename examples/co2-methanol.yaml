# CO2 in methanol, on the PR-f-prop equation of state.
#
#   resorb run compression-resorption --fluid examples/co2-methanol.yaml
#
# Both substances are known by name; their constants are written out to show the keys.
format: 1
id: co2-methanol
description: CO2 in methanol, PR-f-prop with k12 linear in temperature

components:
  - name: CO2
    pr_f_prop: [308.68, 81.32, 1.2073, 0, 0.7535, -1.0732]  # Tc/K, pc/bar, C1 to C4
  - name: methanol
    pr_f_prop: [524.90, 101.00, 1.4424, 0.2624, 0.2532, -0.3495]
    # J/(mol K), in powers of T/K: within 0.2 % of de Reuck and Craven's ideal gas from 200 to 800 K
    ideal_gas_cp: [52.53353, -0.1784581, 7.321653e-4, -8.777295e-7, 3.683364e-10]

# A straight line through the thesis's five isotherms, none of which is further from it than 0.009:
#   T/K   228.15   237.15   247.15  298.15  313.15
#   k12  -0.0213  -0.0179  -0.0136  0.0226  0.0506
model:
  type: pr-f-prop
  t_ref: 0 °C
  k12: 0.01083
  k12_t: 0.000804

range:
  temperature: [228 K, 314 K]
  pressure: [0 bar, 80 bar]

uncertainty:
  k12: {error: 0.0033, correlations: {k12_t: 0.24}}
  k12_t: 0.000094

estimates:
  - the source of k12 prints neither its data nor its mixing rule; van der Waals mixing is assumed

sources:
  - Cruz Sánchez (2012), thesis, Universidad Nacional Autónoma de México, tables 3 and 5
