- name: on the line
  origin: computed
  given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3200 kgf/cm^2, ex: 1.74 cm}
  expect: {status: computed, critical_stress: 1579.8652 kgf/cm^2, slenderness_knee: 119.07331}
  broken: []
- name: exactly at the knee
  origin: computed
  given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 210.759762938 cm, Fy: 3200 kgf/cm^2, ex: 1.74 cm}
  expect: {status: computed, critical_stress: 1398.5704 kgf/cm^2}
- name: past the knee
  origin: computed
  given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 265.5 cm, Fy: 3200 kgf/cm^2, ex: -1.74 cm}
  expect: {status: computed, critical_stress: 898.32356 kgf/cm^2}
- name: a knee at exactly 20
  origin: computed
  given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 11591.6599219 kgf/cm^2, ex: 1.74 cm}
  expect: {status: computed, critical_stress: 4996.5331 kgf/cm^2}
  broken: []
- name: a knee just under 20
  origin: computed
  given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 11592 kgf/cm^2, ex: 1.74 cm}
  expect: {status: out-of-scope}
  broken: [knee_in_range]
- name: a knee at exactly 1000
  origin: computed
  given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 47.8693169573 kgf/cm^2, ex: 1.74 cm}
  expect: {status: computed, critical_stress: 24.833795 kgf/cm^2}
  broken: []
- name: a knee just over 1000
  origin: computed
  given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 47.86 kgf/cm^2, ex: 1.74 cm}
  expect: {status: out-of-scope}
  broken: [knee_in_range]
- name: a central load
  origin: computed
  given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3200 kgf/cm^2, ex: 0 cm}
  expect: {status: out-of-scope}
  broken: [load_position]
- name: both offsets
  origin: computed
  given: {b: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3200 kgf/cm^2, ex: 1.74 cm, ey: 1 cm}
  expect: {status: out-of-scope}
  broken: [load_position]
