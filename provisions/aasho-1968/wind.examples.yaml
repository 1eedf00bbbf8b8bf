- name: both combinations
  origin: computed
  given: {W: 10000 lbf}
  expect: {status: computed, normal_a: 10000 lbf, lateral_a: 2000 lbf, normal_b: 6000 lbf, lateral_b: 3000 lbf}
