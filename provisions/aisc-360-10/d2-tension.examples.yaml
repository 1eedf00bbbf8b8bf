- name: rupture governs, LRFD
  given: {Fy: 50 ksi, A: 10 in^2, Fu: 65 ksi, Ae_net: 8 in^2, loads: factored}
  expect: {yielding: 450 kip, Pt: 390 kip}
- name: rupture governs, ASD
  given: {Fy: 50.1 ksi, A: 10 in^2, Fu: 65 ksi, Ae_net: 8 in^2, loads: service}
  expect: {yielding: 300 kip, Pt: 260 kip}
- name: yielding governs
  given: {Fy: 36 ksi, A: 10 in^2, Fu: 58 ksi, Ae_net: 9 in^2, loads: factored}
  expect: {rupture: 391.5 kip, Pt: 324 kip}
- name: no net area
  given: {Fy: 50 ksi, A: 10 in^2, Fu: 65 ksi, loads: factored}
  expect: {Pt: 450 kip}
