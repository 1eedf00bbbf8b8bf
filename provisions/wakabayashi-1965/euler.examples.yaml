- name: a long angle
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 300 cm, Fy: 2300 kgf/cm^2}
  expect: {status: computed, critical_stress: 921.16308 kgf/cm^2, axial_capacity: 11256.613 kgf}
  broken: []
- name: exactly at the proportional limit
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 200 cm, Fy: 2590.77115529 kgf/cm^2}
  expect: {status: computed, critical_stress: 2072.6169 kgf/cm^2}
  broken: []
- name: just past the proportional limit
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 200 cm, Fy: 2590 kgf/cm^2}
  expect: {status: computed, critical_stress: 2072.6169 kgf/cm^2}
  broken: [elastic_range]
- name: an offset is ignored
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 300 cm, Fy: 2300 kgf/cm^2, ey: 1 cm}
  expect: {status: computed, critical_stress: 921.16308 kgf/cm^2}
  broken: [load_position]
