- name: an offset of half r_max
  origin: computed
  given: {b: 9 cm, t: 0.7 cm, A: 12.22 cm^2, r_min: 1.77 cm, L: 35.4 cm, Fy: 3100 kgf/cm^2, ex: 1.74 cm}
  expect: {status: computed, critical_stress: 1894.1043 kgf/cm^2}
  broken: []
- name: an offset the other way
  origin: computed
  given: {b: 9 cm, t: 0.4 cm, A: 7.04 cm^2, r_min: 1.77 cm, L: 35.4 cm, Fy: 3100 kgf/cm^2, ex: -1 cm}
  expect: {status: computed, critical_stress: 1205.8186 kgf/cm^2}
- name: an offset ey
  origin: computed
  given: {b: 9 cm, t: 0.7 cm, A: 12.22 cm^2, r_min: 1.77 cm, L: 35.4 cm, Fy: 3100 kgf/cm^2, ex: 1 cm, ey: -1 cm}
  expect: {status: out-of-scope}
  broken: [load_position]
