- name: elastic
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 300 cm, Fy: 2300 kgf/cm^2}
  expect: {status: computed, critical_stress: 921.16308 kgf/cm^2}
- name: exactly at the proportional limit
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 200 cm, Fy: 2590.77115529 kgf/cm^2}
  expect: {status: computed, critical_stress: 2072.6169 kgf/cm^2}
- name: inelastic
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 140 cm, Fy: 2300 kgf/cm^2}
  expect: {status: computed, critical_stress: 2161.6548 kgf/cm^2, axial_capacity: 26415.422 kgf}
  broken: []
- name: an offset is ignored
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 10 cm, Fy: 2300 kgf/cm^2, ex: 1 cm}
  expect: {status: computed, critical_stress: 2299.3617 kgf/cm^2}
  broken: [load_position]
