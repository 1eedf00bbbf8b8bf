- name: fracture governs
  given: {Fy: 50 ksi, A: 10 in^2, Fu: 65 ksi, Ae_net: 8 in^2}
  expect: {Ft: 26 ksi}
- name: yielding governs
  given: {Fy: 36 ksi, A: 10 in^2, Fu: 58 ksi, Ae_net: 9 in^2}
  expect: {Ft: 21.6 ksi}
- name: no net area
  given: {Fy: 50 ksi, Fu: 65 ksi}
  expect: {Ft: 30 ksi}
