- name: the base of a tapered light pole
  origin: published
  source: All-Structural, hand check HC-1, base of a tapered pole (noncompact; its printed r is 0.01% high)
  given: {sides: 0, D: 8 in, t: 0.1793 in, Fy: 55 ksi, L: 40 ft, r_mid: 2.1475 in}
  expect: {Z: 10.969 in^3, moment_capacity: 520.72 kip*in, axial_capacity: 4.516 kip, shear_capacity: 65.42 kip, torsion_capacity: 540.04 kip*in}
  tolerance: 0.0005
- name: round and compact
  origin: computed
  given: {sides: 0, D: 8.7375 in, t: 0.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 1044.8481 kip*in, Q: 1, Fa: 3.5623983 ksi, moment_capacity: 940.36329 kip*in, shear_capacity: 104.39061 kip, torsion_capacity: 935.23836 kip*in}
  broken: []
- name: round, just noncompact
  origin: computed
  given: {sides: 0, D: 8.7875 in, t: 0.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 1054.6498 kip*in, Q: 1, Fa: 3.6044577 ksi, moment_capacity: 949.18478 kip*in, shear_capacity: 105.00557 kip, torsion_capacity: 946.28982 kip*in}
- name: round, just reduced in compression
  origin: computed
  given: {sides: 0, D: 14.5 in, t: 0.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 2673.5921 kip*in, Q: 0.99758621, Fa: 10.036208 ksi, moment_capacity: 2406.2329 kip*in, shear_capacity: 175.26553 kip, torsion_capacity: 2636.2856 kip*in}
- name: round, nearly slender
  origin: computed
  given: {sides: 0, D: 38.625 in, t: 0.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 17547.953 kip*in, Q: 0.79297735, Fa: 33.59271 ksi, moment_capacity: 15793.157 kip*in, shear_capacity: 378.43488 kip, torsion_capacity: 11784.354 kip*in}
- name: round, just slender
  origin: computed
  given: {sides: 0, D: 38.875 in, t: 0.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 17389.643 kip*in, Q: 0.7921865, Fa: 33.656663 ksi, moment_capacity: 15650.679 kip*in, shear_capacity: 379.06163 kip, torsion_capacity: 11880.769 kip*in}
- name: round, at the end of the table, and short
  origin: computed
  given: {sides: 0, D: 56.25 in, t: 0.25 in, Fy: 58 ksi, L: 240 in}
  expect: {status: computed, Mn_own: 25262.39 kip*in, Q: 0.75444444, Fa: 37.782454 ksi, moment_capacity: 22736.151 kip*in, shear_capacity: 510.19465 kip, torsion_capacity: 23184.095 kip*in}
  broken: []
- name: round, thin and long
  origin: computed
  given: {sides: 0, D: 55 in, t: 0.25 in, Fy: 58 ksi, L: 5000 in}
  expect: {status: computed, Mn_own: 24695.999 kip*in, Q: 0.75636364, Fa: 0.7678008 ksi, moment_capacity: 22226.399 kip*in, shear_capacity: 134.13592 kip, torsion_capacity: 5963.0296 kip*in}
- name: round, where the reduction is capped
  origin: computed
  given: {sides: 0, D: 13.8125 in, t: 0.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 2440.1759 kip*in, Q: 1, Fa: 9.0914533 ksi, moment_capacity: 2196.1583 kip*in, shear_capacity: 166.80973 kip, torsion_capacity: 2388.0435 kip*in}
- name: round, past the end of the table
  origin: computed
  given: {sides: 0, D: 56.375 in, t: 0.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: out-of-scope}
- name: light axial force
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, P: 59.33 kip, Mx: 1417 kip*in, My: -1063 kip*in, V: 24.29 kip, T: 1008 kip*in}
  expect: {status: pass, utilization: 0.49947739, Mn_own: 4920.9012 kip*in, Q: 0.9075, Fa: 19.219423 ksi, moment_capacity: 4428.8111 kip*in, shear_capacity: 242.91187 kip, torsion_capacity: 5064.0378 kip*in, interaction: 0.49947739}
- name: heavier axial force
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, P: 59.92 kip, Mx: 1417 kip*in, My: -1063 kip*in, V: 24.29 kip, T: 1008 kip*in}
  expect: {status: pass, utilization: 0.55652059, Mn_own: 4920.9012 kip*in, Q: 0.9075, Fa: 19.219423 ksi, moment_capacity: 4428.8111 kip*in, shear_capacity: 242.91187 kip, torsion_capacity: 5064.0378 kip*in, interaction: 0.55652059}
- name: torque that counts
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, P: 29.81 kip, Mx: 1417 kip*in, My: -1063 kip*in, V: 24.29 kip, T: -1018 kip*in}
  expect: {status: pass, utilization: 0.59057709, Mn_own: 4920.9012 kip*in, Q: 0.9075, Fa: 19.219423 ksi, moment_capacity: 4428.8111 kip*in, shear_capacity: 242.91187 kip, torsion_capacity: 5064.0378 kip*in, interaction: 0.59057709}
- name: torque and heavier axial force
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, P: 89.44 kip, Mx: 2834 kip*in, My: -2126 kip*in, V: 24.29 kip, T: 2026 kip*in}
  expect: {status: fail, utilization: 1.350024, Mn_own: 4920.9012 kip*in, Q: 0.9075, Fa: 19.219423 ksi, moment_capacity: 4428.8111 kip*in, shear_capacity: 242.91187 kip, torsion_capacity: 5064.0378 kip*in, interaction: 1.350024}
- name: torque that just counts, with heavier axial force
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, P: 89.44 kip, Mx: 708.6 kip*in, My: -531.5 kip*in, V: 24.29 kip, T: 1018 kip*in}
  expect: {status: pass, utilization: 0.59062646, Mn_own: 4920.9012 kip*in, Q: 0.9075, Fa: 19.219423 ksi, moment_capacity: 4428.8111 kip*in, shear_capacity: 242.91187 kip, torsion_capacity: 5064.0378 kip*in, interaction: 0.59062646}
- name: tension
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, P: -242.9 kip, Mx: 1417 kip*in, My: -1063 kip*in, V: 24.29 kip, T: 0 kip*in}
  expect: {status: pass, utilization: 0.65551592, Mn_own: 4920.9012 kip*in, Q: 0.9075, Fa: 19.219423 ksi, moment_capacity: 4428.8111 kip*in, shear_capacity: 242.91187 kip, torsion_capacity: 5064.0378 kip*in, interaction: 0.65551592}
- name: shear governs
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, P: 2.981 kip, Mx: 354.3 kip*in, My: -265.7 kip*in, V: 170 kip, T: 0 kip*in}
  expect: {status: pass, utilization: 0.69984229, Mn_own: 4920.9012 kip*in, Q: 0.9075, Fa: 19.219423 ksi, moment_capacity: 4428.8111 kip*in, shear_capacity: 242.91187 kip, torsion_capacity: 5064.0378 kip*in, interaction: 0.10499483, governing: shear}
- name: first order
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, analysis: first-order, P: 119.2 kip, Mx: 1417 kip*in, My: -1063 kip*in, V: 24.29 kip, T: 0 kip*in}
  expect: {status: pass, utilization: 0.91860389, Mn_own: 4920.9012 kip*in, Q: 0.9075, Fa: 19.219423 ksi, moment_capacity: 4428.8111 kip*in, shear_capacity: 242.91187 kip, torsion_capacity: 5064.0378 kip*in, interaction: 0.91860389}
- name: first order, in tension
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, analysis: first-order, P: -80.97 kip, Mx: 1417 kip*in, My: -1063 kip*in, V: 24.29 kip, T: 0 kip*in}
  expect: {status: pass, utilization: 0.44997152, Mn_own: 4920.9012 kip*in, Q: 0.9075, Fa: 19.219423 ksi, moment_capacity: 4428.8111 kip*in, shear_capacity: 242.91187 kip, torsion_capacity: 5064.0378 kip*in, interaction: 0.44997152}
- name: first order, past the buckling load
  origin: computed
  given: {sides: 0, D: 20 in, t: 0.25 in, Fy: 58 ksi, L: 360 in, analysis: first-order, P: 400 kip, Mx: 100 kip*in}
  expect: {status: fail}
  broken: [below_euler]
- name: just inelastic
  origin: computed
  given: {sides: 0, D: 10 in, t: 0.25 in, Fy: 58 ksi, L: 420 in, K: 1, r_mid: 4 in}
  expect: {status: computed, Mn_own: 1337.3471 kip*in, Q: 1, Fa: 20.490999 ksi, moment_capacity: 1203.6124 kip*in, shear_capacity: 119.91852 kip, torsion_capacity: 1234.1614 kip*in}
- name: just elastic
  origin: computed
  given: {sides: 0, D: 10 in, t: 0.25 in, Fy: 58 ksi, L: 423 in, K: 1, r_mid: 4 in}
  expect: {status: computed, Mn_own: 1337.3471 kip*in, Q: 1, Fa: 20.20129 ksi, moment_capacity: 1203.6124 kip*in, shear_capacity: 119.91852 kip, torsion_capacity: 1234.1614 kip*in}
- name: the least wall
  origin: computed
  given: {sides: 0, D: 12.5 in, t: 0.125 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 943.7612 kip*in, Q: 0.86, Fa: 7.5673007 ksi, moment_capacity: 849.38508 kip*in, shear_capacity: 59.791486 kip, torsion_capacity: 600.41395 kip*in}
  broken: []
- name: under the least wall
  origin: computed
  given: {sides: 0, D: 12.45 in, t: 0.1245 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 932.4813 kip*in, Q: 0.86, Fa: 7.5068834 ksi, moment_capacity: 839.23317 kip*in, shear_capacity: 59.195363 kip, torsion_capacity: 592.0501 kip*in}
  broken: [least_wall]
- name: 8 sides, nearly slender
  origin: computed
  given: {sides: 8, D: 23.1081844718 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 100 in}
  expect: {status: computed, Mn_own: 6665.9776 kip*in, Q: 1, Fa: 49.447803 ksi, moment_capacity: 5840.6841 kip*in, shear_capacity: 296.54309 kip, torsion_capacity: 6659.79 kip*in}
- name: 8 sides, just slender
  origin: computed
  given: {sides: 8, D: 23.1891596564 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 60 in}
  expect: {status: computed, Mn_own: 6629.7899 kip*in, Q: 0.98324473, Fa: 50.357508 ksi, moment_capacity: 5880.0616 kip*in, shear_capacity: 297.59359 kip, torsion_capacity: 6706.5601 kip*in}
- name: 12 sides, nearly slender
  origin: computed
  given: {sides: 12, D: 31.853957142 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 100 in}
  expect: {status: computed, Mn_own: 11982.719 kip*in, Q: 1, Fa: 50.694925 ksi, moment_capacity: 10784.447 kip*in, shear_capacity: 397.83861 kip, torsion_capacity: 12281.696 kip*in}
- name: 12 sides, just slender
  origin: computed
  given: {sides: 12, D: 31.9791339315 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 60 in}
  expect: {status: computed, Mn_own: 12041.254 kip*in, Q: 1, Fa: 51.657377 ksi, moment_capacity: 10837.129 kip*in, shear_capacity: 399.41437 kip, torsion_capacity: 12378.44 kip*in}
- name: 16 sides, nearly slender
  origin: computed
  given: {sides: 16, D: 37.8263284323 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 100 in}
  expect: {status: computed, Mn_own: 16543.331 kip*in, Q: 1, Fa: 51.119549 ksi, moment_capacity: 14888.998 kip*in, shear_capacity: 468.19619 kip, torsion_capacity: 17143.882 kip*in}
- name: 16 sides, just slender
  origin: computed
  given: {sides: 16, D: 37.994950525 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 60 in}
  expect: {status: computed, Mn_own: 16673.812 kip*in, Q: 1, Fa: 51.81191 ksi, moment_capacity: 15006.431 kip*in, shear_capacity: 470.2972 kip, torsion_capacity: 17297.112 kip*in}
- name: a compact polygon
  origin: computed
  given: {sides: 12, D: 25.8246084469 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 360 in, orientation: flat, P: 3 kip, Mx: 2000 kip*in, V: 9 kip, T: 1500 kip*in}
  expect: {status: pass, utilization: 0.27898174, Mn_own: 9818.7464 kip*in, Q: 1, Fa: 29.255848 ksi, moment_capacity: 7233.5938 kip*in, shear_capacity: 321.93964 kip, torsion_capacity: 8071.3295 kip*in, interaction: 0.27898174}
  broken: [round_tube]
- name: a polygon, just noncompact
  origin: computed
  given: {sides: 16, D: 34.0604350274 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 16632.102 kip*in, Q: 1, Fa: 37.347815 ksi, moment_capacity: 12363.098 kip*in, shear_capacity: 421.27365 kip, torsion_capacity: 13899.412 kip*in}
- name: slender flats at the end of the table
  origin: computed
  given: {sides: 8, D: 31.3811491615 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 120 in}
  expect: {status: computed, Mn_own: 10179.073 kip*in, Q: 0.78439057, Fa: 39.616603 ksi, moment_capacity: 9161.1657 kip*in, shear_capacity: 403.86965 kip, torsion_capacity: 12284.178 kip*in}
  broken: [round_tube, enough_sides]
- name: slender flats at a low stress
  origin: computed
  given: {sides: 12, D: 44.225596506 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 3000 in}
  expect: {status: computed, Mn_own: 18869.732 kip*in, Q: 1, Fa: 1.4088913 ksi, moment_capacity: 16982.759 kip*in, shear_capacity: 553.57594 kip, torsion_capacity: 23678.515 kip*in}
- name: past the end of the table
  origin: computed
  given: {sides: 8, D: 31.448628482 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: out-of-scope}
- name: the tightest corners
  origin: computed
  given: {sides: 12, D: 21.862798253 in, t: 0.25 in, bend_radius: 0.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 7012.3824 kip*in, Q: 1, Fa: 23.20534 ksi, moment_capacity: 5251.6633 kip*in, shear_capacity: 272.06737 kip, torsion_capacity: 4384.0673 kip*in}
  broken: [round_tube, least_bend]
- name: corners too tight
  origin: computed
  given: {sides: 12, D: 21.860798253 in, t: 0.25 in, bend_radius: 0.249 in, Fy: 58 ksi, L: 360 in}
  expect: {status: out-of-scope}
- name: corners just under five walls
  origin: computed
  given: {sides: 12, D: 23.362798253 in, t: 0.25 in, bend_radius: 1.245 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 8019.4802 kip*in, Q: 1, Fa: 25.692095 ksi, moment_capacity: 5964.9447 kip*in, shear_capacity: 290.94975 kip, torsion_capacity: 6603.1204 kip*in}
  broken: [round_tube, least_bend]
- name: corners of one inch
  origin: computed
  given: {sides: 12, D: 16.8212147422 in, t: 0.18 in, bend_radius: 1 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 2993.2549 kip*in, Q: 1, Fa: 14.011943 ksi, moment_capacity: 2226.4037 kip*in, shear_capacity: 150.82835 kip, torsion_capacity: 2487.1551 kip*in}
  broken: [round_tube]
- name: just enough sides
  origin: computed
  given: {sides: 8, D: 12.8 in, t: 0.25 in, bend_radius: 1.25 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 2472.2794 kip*in, Q: 1, Fa: 8.2303719 ksi, moment_capacity: 1904.0731 kip*in, shear_capacity: 162.81327 kip, torsion_capacity: 2042.8416 kip*in}
  broken: [round_tube]
- name: very round corners
  origin: computed
  given: {sides: 8, D: 12 in, t: 0.25 in, bend_radius: 5.6 in, Fy: 58 ksi, L: 360 in}
  expect: {status: computed, Mn_own: 2167.1747 kip*in, Q: 1, Fa: 7.214928 ksi, moment_capacity: 1687.8616 kip*in, shear_capacity: 152.43473 kip, torsion_capacity: 1890.6141 kip*in}
- name: a square tube
  origin: computed
  given: {sides: 4, D: 8 in, t: 0.25 in, Fy: 46 ksi, L: 360 in}
  expect: {status: out-of-scope}
