- name: the speed that gives 4 psf
  origin: published
  source: O-Calc Pro report for pole L-618 (2016), the speed that gives 4 psf (entered as Rule 250D)
  given: {rule: 250D, grade: C, wind_speed: 39.53 mph, shape: round}
  expect: {pressure: 4.00 psf}
  tolerance: 0.0013
- name: a flat box
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, shape: flat, area: 6 ft^2}
  expect: {status: computed, vertical_factor: 1.5, wind_factor: 2.5, Cf: 1.6, factored_pressure: 16 psf, force: 96 lbf}
- name: a lattice in the light district, grade C
  origin: computed
  given: {rule: 250B, district: light, grade: C, shape: lattice, area: 12 ft^2}
  expect: {status: computed, vertical_factor: 1.9, wind_factor: 2.2, Cf: 3.2, factored_pressure: 63.36 psf, force: 760.32 lbf}
- name: grade C on metal, away from a crossing
  origin: computed
  given: {rule: 250B, district: medium, grade: C, crossing: no, metal_reduction: yes, shape: round, area: 3 ft^2}
  expect: {status: computed, vertical_factor: 1.5, wind_factor: 1.75, Cf: 1, factored_pressure: 7 psf, force: 21 lbf}
- name: twelve sides count as round
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, sides: 12, D: 24 in}
  expect: {status: computed, vertical_factor: 1.5, wind_factor: 2.5, Cf: 1, factored_pressure: 10 psf, force: 0 lbf, line_load: 20 plf}
- name: eight sides count as flat
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, sides: 8, D: 24 in}
  expect: {status: computed, vertical_factor: 1.5, wind_factor: 2.5, Cf: 1.6, factored_pressure: 16 psf, force: 0 lbf, line_load: 32 plf}
- name: a sign is flat
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, sign_width: 4 ft, sign_height: 3 ft}
  expect: {status: computed, vertical_factor: 1.5, wind_factor: 2.5, Cf: 1.6, factored_pressure: 16 psf, force: 192 lbf}
- name: extreme wind on the whole pole
  origin: computed
  given: {rule: 250C, grade: B, wind_speed: 100 mph, height: 90 ft, shape: round}
  expect: {status: computed, vertical_factor: 1, wind_factor: 1, kz: 1.1377685, GRF: 0.87930086, Cf: 1, factored_pressure: 25.611285 psf, force: 0 lbf}
- name: the pole has one pressure at every height
  origin: computed
  given: {rule: 250C, grade: B, wind_speed: 100 mph, height: 90 ft, z: 10 ft, is_shaft: yes, sides: 0, D: 30 in}
  expect: {status: computed, vertical_factor: 1, wind_factor: 1, kz: 1.1377685, GRF: 0.87930086, Cf: 1, factored_pressure: 25.611285 psf, force: 0 lbf, line_load: 64.028213 plf}
- name: an attachment takes its own height, grade C
  origin: computed
  given: {rule: 250C, grade: C, wind_speed: 100 mph, height: 90 ft, z: 88 ft, shape: flat, area: 8 ft^2}
  expect: {status: computed, vertical_factor: 1, wind_factor: 0.87, kz: 1.2320123, GRF: 0.87930086, Cf: 1.6, factored_pressure: 38.603949 psf, force: 308.8316 lbf}
- name: a low attachment
  origin: computed
  given: {rule: 250C, grade: B, wind_speed: 100 mph, height: 90 ft, z: 10 ft, shape: flat, area: 8 ft^2}
  expect: {status: computed, vertical_factor: 1, wind_factor: 1, kz: 0.85, GRF: 0.87930086, Cf: 1.6, factored_pressure: 30.613739 psf, force: 244.90991 lbf}
- name: at the greatest height
  origin: computed
  given: {rule: 250C, grade: B, wind_speed: 100 mph, height: 900 ft, z: 900 ft, shape: round}
  expect: {status: computed, vertical_factor: 1, wind_factor: 1, kz: 2.01, GRF: 0.67851704, Cf: 1, factored_pressure: 34.913773 psf, force: 0 lbf}
  broken: []
- name: too tall a structure
  origin: computed
  given: {rule: 250C, grade: B, wind_speed: 100 mph, height: 901 ft, shape: round}
  expect: {status: out-of-scope}
- name: too high an attachment
  origin: computed
  given: {rule: 250C, grade: B, wind_speed: 100 mph, height: 890 ft, z: 901 ft, shape: round}
  expect: {status: out-of-scope}
- name: a maker's EPA is no area
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, shape: flat, EPA: 2 ft^2}
  expect: {status: invalid}
- name: a corner larger than the tube
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, sides: 12, D: 10 in, corner_radius: 5.01 in}
  expect: {status: invalid}
- name: a corner that fills the tube
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, sides: 12, D: 10 in, corner_radius: 5 in}
  expect: {status: computed, vertical_factor: 1.5, wind_factor: 2.5, Cf: 1, factored_pressure: 10 psf, force: 0 lbf, line_load: 8.3333333 plf}
