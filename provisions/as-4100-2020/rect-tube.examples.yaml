- name: 200x200x5
  origin: published
  source: Gorenc, Tinyou and Syam, Steel Designers' Handbook, Example 6.2, 200x200x5 C450L0, which rounds down 0.9 x 0.876 x 1340 (AS 4100-1998, the same rule), at second hand
  given: {d: 200 mm, b: 200 mm, t: 5 mm, corner_radius: 12.5 mm, Fy: 450 MPa, L: 3.8 m}
  expect: {axial_capacity: 1050 kN}
  tolerance: 0.015

# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, P: 450 kN,
          Mx: 45 kN*m, Mx2: -18 kN*m, My: 9 kN*m, My2: 0 kN*m, Vy: 15.6 kN, Vx: 2.1 kN}
  expect: {status: pass, utilization: 0.3261895, axial_capacity: 1743.574 kN, tension_capacity: 2318.496 kN,
           moment_capacity_x: 185.9481 kN*m, moment_capacity_y: 130.7283 kN*m, shear_capacity_x: 498.42 kN,
           shear_capacity_y: 848.4866 kN, Mr_y: 124.319 kN*m}
  broken: [braced_ends]
- name: a column
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, P: 750 kN}
  expect: {status: pass, utilization: 0.4301511, axial_capacity: 1743.574 kN, tension_capacity: 2318.496 kN,
           moment_capacity_x: 185.9481 kN*m, moment_capacity_y: 130.7283 kN*m, shear_capacity_x: 498.42 kN,
           shear_capacity_y: 848.4866 kN}
- name: a beam
  given: {d: 250 mm, b: 150 mm, t: 10 mm, corner_radius: 25 mm, Fy: 355 MPa, L: 4000 mm, Mx: 105 kN*m,
          Mx2: 105 kN*m, Vy: 90 kN}
  expect: {status: pass, utilization: 0.5646738, axial_capacity: 1743.574 kN, tension_capacity: 2318.496 kN,
           moment_capacity_x: 185.9481 kN*m, moment_capacity_y: 130.7283 kN*m, shear_capacity_x: 498.42 kN,
           shear_capacity_y: 848.4866 kN}
- name: cold-formed, 3 mm
  given: {d: 150 mm, b: 100 mm, t: 3 mm, L: 3000 mm, Mx: 9 kN*m, Fy: 350 MPa}
  expect: {status: pass, utilization: 0.4399173, kf: 0.8226785, moment_capacity_y: 12.35716 kN*m}
  broken: []
- name: cold-formed, just over 3 mm
  given: {d: 150 mm, b: 100 mm, t: 3.02 mm, L: 3000 mm, Mx: 9 kN*m, Fy: 350 MPa}
  expect: {status: pass, utilization: 0.4351478}
  broken: [corners_known]
- name: an area that the outline lacks
  given: {d: 300 mm, b: 200 mm, t: 10 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa, A: 9880 mm^2}
  expect: {status: pass, utilization: 0.06798918, moment_capacity_y: 213.5198 kN*m}
  broken: [corners_known, outline.properties_fit]
- name: wider than deep
  given: {d: 300 mm, b: 301 mm, t: 5 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa}
  expect: {status: out-of-scope}
  broken: [corners_known, outline.major_axis]
- name: given properties
  given: {d: 300 mm, b: 200 mm, t: 10 mm, L: 3000 mm, Mx: 20 kN*m, Fy: 350 MPa, A: 9300 mm^2,
          Ix: 110000000 mm^4, Iy: 60000000 mm^4, Zx: 920000 mm^3, Zy: 700000 mm^3, J: 130000000 mm^4,
          P: 500 kN, My: 10 kN*m}
  expect: {status: pass, utilization: 0.2905006, Mr_y: 174.6888 kN*m}
- name: the corners fit
  given: {d: 200 mm, b: 50 mm, t: 12.46 mm, process: hot-finished, Fy: 350 MPa, L: 3700 mm,
          analysis: second-order, P: 174 kN, Mx: 57.2 kN*m, Mx2: 0 kN*m, My: 0.872 kN*m, My2: -0.872 kN*m}
  expect: {status: fail, utilization: 6.735849, Mr_y: 27.84885 kN*m}
- name: x is the major axis
  given: {d: 200 mm, b: 200 mm, t: 3 mm, Fy: 350 MPa, L: 1267 mm, Ly: 3100 mm, sway_x: yes, Kx: 2, P: 135 kN,
          Mx: 26.6 kN*m, Mx2: -7.98 kN*m, My: 8.32 kN*m, My2: -8.32 kN*m}
  expect: {status: out-of-scope}
  broken: [sway_moment]
- name: the net area is within the area
  given: {d: 200 mm, b: 200 mm, t: 3.9 mm, Fy: 460 MPa, L: 1100 mm, Ky: 0.85, P: -1130 kN, Fu: 580 MPa,
          Ae_net: 2000 mm^2, Mx: 5.47 kN*m}
  expect: {status: fail, utilization: 1.36485}
- name: effective moment of inertia
  given: {d: 300 mm, b: 75 mm, t: 5.1 mm, process: hot-finished, Fy: 355 MPa, L: 330 mm, P: 466 kN,
          My: 7.67 kN*m, My2: -2.3 kN*m}
  expect: {status: pass, utilization: 0.8718406, moment_capacity_y: 23.67082 kN*m}
- name: area within the wall's centre line
  given: {d: 400 mm, b: 160 mm, t: 10 mm, process: hot-finished, Fy: 420 MPa, L: 10000 mm, Ly: 5000 mm}
  expect: {status: computed, moment_capacity_x: 483.8209 kN*m}
- name: area within the wall's centre line, case 2
  given: {d: 400 mm, b: 160 mm, t: 15 mm, process: hot-finished, Fy: 275 MPa, L: 6800 mm}
  expect: {status: computed, moment_capacity_x: 451.1473 kN*m}
- name: corners that do not fit
  given: {d: 200 mm, b: 100 mm, t: 8 mm, corner_radius: 50.2 mm, Fy: 355 MPa, L: 3000 mm, P: 100 kN}
  expect: {status: invalid}
- name: a net area over the area
  given: {d: 200 mm, b: 100 mm, t: 8 mm, Fy: 355 MPa, Fu: 490 MPa, Ae_net: 5000 mm^2, L: 3000 mm, P: -100 kN}
  expect: {status: invalid}
- name: a moment of inertia far too small for the walls
  given: {d: 300 mm, b: 200 mm, t: 5 mm, Iy: 1e6 mm^4, Fy: 355 MPa, L: 3000 mm, My: 1 kN*m}
  expect: {status: out-of-scope}
  broken: [effective_section, corners_known]
