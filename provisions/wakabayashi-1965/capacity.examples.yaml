- name: the ideal safety factor falls to 1.5 at 165
  origin: published
  source: Wakabayashi and Nonaka (1965), section 3(2), read from Fig. 19
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 330 cm, Fy: 2300 kgf/cm^2, role: post}
  expect: {nu_i: 1.5}
  tolerance: 0.01
- name: a post's safety factor falls to 1.3 at 140
  origin: published
  source: Wakabayashi and Nonaka (1965), section 3(2), read from Fig. 19
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 280 cm, Fy: 2300 kgf/cm^2, role: post}
  expect: {nu_a: 1.3}
  tolerance: 0.01
- name: a web member's safety factor falls to 1 at 40
  origin: published
  source: Wakabayashi and Nonaka (1965), section 3(2), read from Fig. 19
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 80 cm, Fy: 2300 kgf/cm^2, role: web}
  expect: {nu_a: 1}
  tolerance: 0.01
- name: a short post
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 80 cm, Fy: 2300 kgf/cm^2, role: post}
  expect: {status: computed, critical_stress: 2034.8373 kgf/cm^2, nu_a: 1.4852827, nu_i: 1.6481681}
  broken: []
- name: a short web member of weak steel
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 60 cm, Fy: 2100 kgf/cm^2, role: web}
  expect: {status: computed, critical_stress: 1260 kgf/cm^2, nu_a: 0.89679715, nu_i: 1.4808387}
  broken: []
- name: a redundant of strong steel at exactly 220
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 440 cm, Fy: 3300 kgf/cm^2, role: redundant}
  expect: {status: computed, critical_stress: 382.74499 kgf/cm^2, nu_a: 1.1764372, nu_i: 1.3162335}
  broken: []
- name: just over 220
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 440.2 cm, Fy: 2300 kgf/cm^2, role: web}
  expect: {status: out-of-scope}
  broken: [jec.slenderness_range]
