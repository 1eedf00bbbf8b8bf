- name: 200x200x6.3
  origin: published
  source: SCI P374, Example 2 (200x200x6.3 hot-finished; it rounds chi to 0.67), at second hand
  given: {d: 200 mm, b: 200 mm, t: 6.3 mm, process: hot-finished, A: 48.4 cm^2, Ix: 3010 cm^4, Iy: 3010 cm^4,
          Zx: 350 cm^3, Zy: 350 cm^3, J: 4650 cm^4, Fy: 355 MPa, L: 6 m, P: 920 kN}
  expect: {section_class: 2, axial_capacity: 1151 kN, utilization: 0.8}
  tolerance: 0.01
- name: 250x150x16
  origin: published
  source: SCI P374, Examples 3 and 4 (250x150x16 hot-finished), at second hand
  given: {d: 250 mm, b: 150 mm, t: 16 mm, process: hot-finished, A: 115 cm^2, Ix: 8880 cm^4, Iy: 3870 cm^4,
          Zx: 906 cm^3, Zy: 625 cm^3, J: 8870 cm^4, Fy: 355 MPa, L: 5 m, Cb: 1.127, Mx: 182 kN*m, Vy: 83 kN}
  expect: {moment_capacity_x: 322 kN*m, shear_capacity_y: 1473 kN, utilization: 0.57}
  tolerance: 0.01
- name: a tube
  origin: published
  source: SCI P374, Example 5 (the biaxial section check, printed to two places), at second hand
  given: {d: 150 mm, b: 150 mm, t: 6.3 mm, process: hot-finished, A: 35.8 cm^2, Ix: 1220 cm^4, Iy: 1220 cm^4,
          Zx: 192 cm^3, Zy: 192 cm^3, J: 1910 cm^4, Fy: 355 MPa, L: 3.5 m, P: 600 kN, Mx: 20 kN*m, Mx2: 0 kN*m,
          My: 5 kN*m, My2: 0 kN*m}
  expect: {eq_6_41: 0.16}
  tolerance: 0.03
- name: 150x150x5
  origin: published
  source: SCI P374, Example 6 (150x150x5 hot-finished; Mx2 is set to give its Cm of 0.8), at second hand
  given: {d: 150 mm, b: 150 mm, t: 5 mm, process: hot-finished, A: 28.7 cm^2, Ix: 1000 cm^4, Iy: 1000 cm^4,
          Zx: 156 cm^3, Zy: 156 cm^3, J: 1550 cm^4, Fy: 355 MPa, L: 3.6 m, Ly: 1.8 m, P: 525 kN, Mx: 10.1 kN*m,
          Mx2: 5.05 kN*m, Vy: 11.2 kN}
  expect: {section_class: 2, moment_capacity_x: 55 kN*m, MN_x: 35 kN*m, eq_6_61: 0.85, eq_6_62: 0.67}
  tolerance: 0.015

# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, P: 450 kN,
          Mx: 45 kN*m, Mx2: -18 kN*m, My: 9 kN*m, My2: 0 kN*m, Vy: 15.6 kN, Vx: 2.1 kN}
  expect: {status: pass, utilization: 0.3887204, axial_capacity: 1594.782 kN, tension_capacity: 2576.106 kN,
           moment_capacity_y: 145.2536 kN*m, Mcr: 8774.077 kN*m, moment_capacity_x: 206.6089 kN*m,
           shear_capacity_x: 557.7433 kN, shear_capacity_y: 929.5722 kN, MN_x: 206.6089 kN*m,
           MN_y: 141.9523 kN*m, eq_6_41: 0.08148776, wall_d.limit_1: 43.7013, wall_b.limit_1: 36.06723}
  broken: [braced_ends]
- name: a column
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, P: 750 kN}
  expect: {status: pass, utilization: 0.4702836, axial_capacity: 1594.782 kN, tension_capacity: 2576.106 kN,
           moment_capacity_y: 145.2536 kN*m, moment_capacity_x: 206.6089 kN*m, shear_capacity_x: 557.7433 kN,
           shear_capacity_y: 929.5722 kN, MN_x: 195.2766 kN*m}
- name: a beam
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, Mx: 105 kN*m,
          Mx2: 105 kN*m, Vy: 90 kN}
  expect: {status: pass, utilization: 0.5082064, axial_capacity: 1594.782 kN, tension_capacity: 2576.106 kN,
           moment_capacity_y: 145.2536 kN*m, moment_capacity_x: 206.6089 kN*m, shear_capacity_x: 557.7433 kN,
           shear_capacity_y: 929.5722 kN, MN_y: 145.2536 kN*m}
- name: on the limit of the d wall
  given: {d: 635 mm, b: 225 mm, t: 5 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 235 MPa}
  expect: {status: pass, utilization: 0.06429657, A_eff: 4789.421 mm^2, moment_capacity_y: 92.44171 kN*m,
           shear_capacity_y: 486.4846 kN, eq_6_62: 0.05143726}
  broken: []
- name: on the limit of two slender walls
  given: {d: 430 mm, b: 300 mm, t: 5 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 235 MPa}
  expect: {status: pass, utilization: 0.106719, A_eff: 4765.438 mm^2}
- name: torque, on the limit of shear buckling
  given: {d: 310 mm, b: 200 mm, t: 5 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 235 MPa, T: 10 kN*m}
  expect: {status: pass, utilization: 0.1636405}
- name: no flat wall
  given: {d: 100 mm, b: 30 mm, t: 10 mm, L: 3000 mm, Mx: 2 kN*m, corner_radius: 10 mm, Fy: 350 MPa}
  expect: {status: out-of-scope}
  broken: [flat_walls]
- name: the least flat wall
  given: {d: 100 mm, b: 30.2 mm, t: 10 mm, L: 3000 mm, Mx: 2 kN*m, corner_radius: 15.1 mm, Fy: 350 MPa}
  expect: {status: pass, utilization: 0.1612612, eq_6_62: 0.1612612}
- name: cold-formed, 6 mm
  given: {d: 300 mm, b: 200 mm, t: 6 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa}
  expect: {status: pass, utilization: 0.09720979}
  broken: []
- name: cold-formed, just over 6 mm
  given: {d: 300 mm, b: 200 mm, t: 6.03 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa}
  expect: {status: pass, utilization: 0.09676042}
  broken: [corners_known]
- name: an area that the outline lacks
  given: {d: 300 mm, b: 200 mm, t: 10 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa, A: 9880 mm^2}
  expect: {status: pass, utilization: 0.06119026}
  broken: [corners_known, outline.properties_fit]
- name: wider than deep
  given: {d: 300 mm, b: 301 mm, t: 5 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa}
  expect: {status: out-of-scope}
  broken: [outline.major_axis]
- name: given properties
  given: {d: 300 mm, b: 200 mm, t: 10 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa, A: 9300 mm^2,
          Ix: 110000000 mm^4, Iy: 60000000 mm^4, Zx: 920000 mm^3, Zy: 700000 mm^3, J: 130000000 mm^4,
          P: 500 kN, My: 10 kN*m}
  expect: {status: pass, utilization: 0.2616474}
- name: the d walls are not Class 4 in bending alone
  given: {d: 150 mm, b: 75 mm, t: 1.44 mm, corner_radius: 2.1 mm, Fy: 355 MPa, L: 520 mm, Ly: 260 mm, P: 100 kN}
  expect: {status: out-of-scope}
  broken: [slender_walls, web_range]
- name: loss of yield strength to the shear that bends the minor axis
  given: {d: 300 mm, b: 300 mm, t: 9.417 mm, Fy: 420 MPa, L: 7200 mm, P: -1500 kN, Mx: 197 kN*m, T: 193 kN*m}
  expect: {status: pass, utilization: 0.8048558, moment_capacity_y: 417.7187 kN*m}
- name: A Class 4 flange has stocky webs
  given: {d: 400 mm, b: 200 mm, t: 5.331 mm, process: hot-finished, Fy: 350 MPa, L: 5300 mm, sway_x: yes,
          P: -2180 kN, Mx: 36.2 kN*m, Mx2: 0 kN*m}
  expect: {status: out-of-scope}
  broken: [braced_ends, slender_walls]
- name: A Class 4 flange has stocky webs, case 2
  given: {d: 400 mm, b: 400 mm, t: 6.4 mm, process: hot-finished, Fy: 460 MPa, L: 3700 mm, Lb: 1850 mm,
          P: 100 kN}
  expect: {status: out-of-scope}
  broken: [slender_walls]
- name: section modulus for its class, major axis
  given: {d: 300 mm, b: 100 mm, t: 8.097 mm, Fy: 355 MPa, L: 2300 mm, analysis: second-order, P: -2140 kN,
          Fu: 440 MPa, Ae_net: 4900 mm^2, Mx: 57.9 kN*m, Vx: 120 kN, My: 34 kN*m}
  expect: {status: fail, utilization: 2.223768, section_class: 3}
- name: class of the section
  given: {d: 400 mm, b: 100 mm, t: 12 mm, process: hot-finished, Fy: 350 MPa, L: 3400 mm, Ky: 0.85, P: 3290 kN,
          My: 12.3 kN*m, T: 64.4 kN*m}
  expect: {status: fail, utilization: 1.251523}
- name: exponent for the major axis
  given: {d: 400 mm, b: 400 mm, t: 14 mm, process: hot-finished, Fy: 460 MPa, L: 2700 mm, P: 8050 kN,
          Mx: 161 kN*m, Mx2: -113 kN*m}
  expect: {status: pass, utilization: 0.8838823, MN_x: 311.6237 kN*m, eq_6_41: 0.01901832}
- name: effective moment of inertia
  given: {d: 400 mm, b: 100 mm, t: 5.6 mm, Fy: 420 MPa, L: 2700 mm, analysis: second-order, P: 655 kN,
          My: 1.17 kN*m}
  expect: {status: pass, utilization: 0.6565143, moment_capacity_y: 53.50227 kN*m}
- name: clear depth of the d walls
  given: {d: 300 mm, b: 200 mm, t: 24 mm, process: hot-finished, Fy: 460 MPa, L: 4700 mm, Lx: 2350 mm, Ky: 1.2,
          Vx: 1300 kN}
  expect: {status: pass, utilization: 0.6054279, MN_x: 837.9961 kN*m, kept_N: 0.9821464}
- name: torsion range
  given: {d: 300 mm, b: 120 mm, t: 4.9 mm, corner_radius: 12.2 mm, process: hot-finished, Fy: 420 MPa,
          L: 1600 mm, Kx: 2, sway_y: yes, P: 1270 kN, Mx: 34.4 kN*m, Mx2: 0 kN*m, T: 14.5 kN*m}
  expect: {status: out-of-scope}
  broken: [braced_ends, braced_length_x, sway_length, torsion_range]
- name: corners that do not fit
  given: {d: 200 mm, b: 100 mm, t: 8 mm, corner_radius: 50.2 mm, Fy: 355 MPa, L: 3000 mm, P: 100 kN}
  expect: {status: invalid}
- name: a net area over the area
  given: {d: 200 mm, b: 100 mm, t: 8 mm, Fy: 355 MPa, Fu: 490 MPa, Ae_net: 5000 mm^2, L: 3000 mm, P: -100 kN}
  expect: {status: invalid}
- name: a moment of inertia far too small for the walls
  given: {d: 300 mm, b: 200 mm, t: 5 mm, Iy: 1e6 mm^4, Fy: 355 MPa, L: 3000 mm, My: 1 kN*m}
  expect: {status: out-of-scope}
  broken: [effective_section]
