- name: toward the toes, one face yields
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, y_heel: 3.48 cm, y_toe: 3.17 cm, L: 177 cm, Fy: 3300 kgf/cm^2, ey: -1.77 cm}
  expect: {status: computed, m: 1.7909605, critical_stress: 930.26226 kgf/cm^2}
  broken: []
- name: toward the heel, both faces yield
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, y_heel: 3.48 cm, y_toe: 3.17 cm, L: 35.4 cm, Fy: 3300 kgf/cm^2, ey: 1.77 cm}
  expect: {status: computed, m: 1.9661017, critical_stress: 1642.1194 kgf/cm^2}
- name: central and long
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, y_heel: 3.48 cm, y_toe: 3.17 cm, L: 177 cm, Fy: 3300 kgf/cm^2}
  expect: {status: computed, m: 0, critical_stress: 2072.6169 kgf/cm^2}
- name: central and short
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, y_heel: 3.48 cm, y_toe: 3.17 cm, L: 35.4 cm, Fy: 3300 kgf/cm^2}
  expect: {status: computed, m: 0, critical_stress: 3300 kgf/cm^2}
- name: exactly at the switch
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, y_heel: 4 cm, L: 149.436361437 cm, Fy: 3300 kgf/cm^2, ey: 2 cm}
  expect: {status: computed, eccentric.slenderness_switch: 74.718181, m: 2, critical_stress: 1100 kgf/cm^2}
- name: a small offset on a very short angle
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, y_heel: 4 cm, L: 2 cm, Fy: 3300 kgf/cm^2, ey: 0.2 cm}
  expect: {status: computed, m: 0.2, critical_stress: 3082.7003 kgf/cm^2}
- name: m just under 3 on a very long angle
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, y_heel: 4 cm, L: 5000 cm, Fy: 3300 kgf/cm^2, ey: 2.99 cm}
  expect: {status: computed, m: 2.99, critical_stress: 3.3062529 kgf/cm^2}
- name: m exactly 3, where the printed switch divides by zero
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, y_heel: 4 cm, L: 40 cm, Fy: 3300 kgf/cm^2, ey: 3 cm}
  expect: {status: computed, m: 3, critical_stress: 1267.5283 kgf/cm^2}
- name: m of 4, where the printed switch is unsafe
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, y_heel: 4 cm, L: 40 cm, Fy: 3300 kgf/cm^2, ey: 4 cm}
  expect: {status: computed, m: 4, critical_stress: 1027.0089 kgf/cm^2}
- name: an offset ex
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, y_heel: 3.48 cm, y_toe: 3.17 cm, L: 177 cm, Fy: 3300 kgf/cm^2, ex: 1 cm}
  expect: {status: out-of-scope}
  broken: [load_position]
