- name: central and short, so twist governs
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3100 kgf/cm^2}
  expect: {status: computed, critical_stress: 2899.8894 kgf/cm^2, elastic.sigma: 5356.8272 kgf/cm^2}
  broken: []
- name: central and long, so bending governs
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 265.5 cm, Fy: 3100 kgf/cm^2}
  expect: {status: computed, critical_stress: 921.16308 kgf/cm^2}
- name: an offset ey
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3100 kgf/cm^2, ey: -1.77 cm}
  expect: {status: computed, critical_stress: 2894.2231 kgf/cm^2}
  broken: [load_position]
- name: an offset ex
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 177 cm, Fy: 3100 kgf/cm^2, ex: 1.74 cm}
  expect: {status: computed, critical_stress: 1930.8255 kgf/cm^2}
  broken: [load_position]
- name: both offsets
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 3.48 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 106.2 cm, Fy: 3100 kgf/cm^2, ex: -1.5 cm, ey: 1 cm}
  expect: {status: computed, critical_stress: 4938.5144 kgf/cm^2}
- name: two roots coincide
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, r_max: 1.77 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 265.5 cm, Fy: 3100 kgf/cm^2, ey: 2.99 cm}
  expect: {status: computed, critical_stress: 921.16308 kgf/cm^2}
- name: radii of gyration swapped
  origin: computed
  given: {A: 12.22 cm^2, r_min: 3.48 cm, r_max: 1.77 cm, y0: 2.99 cm, J: 1.978 cm^4, Cw: 12.33 cm^6, beta_x: -5.98 cm, L: 70.8 cm, Fy: 3100 kgf/cm^2}
  expect: {status: invalid}
