- name: Fa, Fbx
  origin: published
  source: "STAAD.Pro verification, V. AISC N690 1994 Pipe Section With SLC (N690; the same rule)"
  given: {D: 5.56 in, t: 0.24 in, Fy: 36 ksi, L: 10 ft, loads: service}
  expect: {Fa: 17.08 ksi, Fbx: 23.76 ksi}
  tolerance: 0.01
- name: utilization
  origin: published
  source: "STAAD.Pro verification, V. AISC N690 1994 Pipe Section With SLC (N690; the same rule)"
  given: {D: 5.56 in, t: 0.24 in, Fy: 36 ksi, L: 10 ft, P: -10 kip, loads: service}
  expect: {utilization: 0.115}
  tolerance: 0.01
- name: utilization
  origin: published
  source: "STAAD.Pro verification, V. AISC N690 1994 Pipe Section With SLC (N690; the same rule)"
  given: {D: 5.56 in, t: 0.24 in, Fy: 36 ksi, L: 10 ft, P: 10 kip, loads: service}
  expect: {utilization: 0.146}
  tolerance: 0.01
- name: combined loads 1
  origin: computed
  given: {D: 10 in, t: 0.1677 in, Fy: 70 ksi, L: 883.4 in, loads: service, Ly: 356.5 in, P: 4.816 kip}
  expect: {status: pass, utilization: 0.4019439, axial_capacity: 11.98177 kip, shear_capacity_x: 72.52139 kip, shear_capacity_y: 72.52139 kip}
  tolerance: 0.00001
- name: combined loads 2
  origin: computed
  given: {D: 20 in, t: 0.5 in, Fy: 100 ksi, L: 73.79 in, loads: service, Kx: 0.7908, Fu: 154.6 ksi, Ae_net: 20.22 in^2, wall: actual, P: 102.4 kip}
  expect: {status: pass, utilization: 0.05911706, axial_capacity: 1732.156 kip, shear_capacity_x: 612.6106 kip, shear_capacity_y: 612.6106 kip}
  tolerance: 0.00001
- name: combined loads 3
  origin: computed
  given: {D: 4.5 in, t: 0.2486 in, Fy: 100 ksi, L: 82.86 in, loads: service, Ly: 82.86 in, P: -5.532 kip}
  expect: {status: pass, utilization: 0.02776821, tension_capacity: 199.2206 kip, moment_capacity_x: 220.8009 kip*in, moment_capacity_y: 220.8009 kip*in, shear_capacity_x: 66.40686 kip, shear_capacity_y: 66.40686 kip}
  tolerance: 0.00001
