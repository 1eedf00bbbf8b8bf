- name: L90×90×7, inelastic
  origin: computed
  given: {b: 9 cm, t: 0.7 cm, A: 12.22 cm^2, r_min: 1.77 cm, L: 35.4 cm, Fy: 3100 kgf/cm^2}
  expect: {status: computed, critical_stress: 2991.7225 kgf/cm^2}
- name: a thin leg, elastic
  origin: computed
  given: {b: 9 cm, t: 0.4 cm, A: 7.04 cm^2, r_min: 1.77 cm, L: 35.4 cm, Fy: 3100 kgf/cm^2}
  expect: {status: computed, critical_stress: 1835.7149 kgf/cm^2}
- name: a leg as thick as it is wide
  origin: computed
  given: {b: 9 cm, t: 9 cm, A: 12.22 cm^2, r_min: 1.77 cm, L: 35.4 cm, Fy: 3100 kgf/cm^2}
  expect: {status: invalid}
