- name: half the Euler load
  origin: computed
  given: {P: 150000 lbf, A: 10 in^2, e: 0.5 in, c: 4 in, r: 2.5 in, L: 250 in}
  expect: {status: computed, F_euler: 29608.813 psi, f_max: 25972.652 psi}
  broken: []
- name: exactly the Euler load
  origin: computed
  given: {P: 296088.132033 lbf, A: 10 in^2, e: 0.5 in, c: 4 in, r: 2.5 in, L: 250 in}
  expect: {status: out-of-scope}
  broken: [below_euler]
- name: a central force
  origin: computed
  given: {P: 150000 lbf, A: 10 in^2, e: 0 in, c: 4 in, r: 2.5 in, L: 250 in}
  expect: {status: computed, f_max: 15000 psi}
- name: a negative eccentricity
  origin: computed
  given: {P: 150000 lbf, A: 10 in^2, e: -0.5 in, c: 4 in, r: 2.5 in, L: 250 in}
  expect: {status: invalid}
