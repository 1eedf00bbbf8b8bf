- name: W310x52
  origin: published
  source: STAAD.Pro verification, CSA S16-19 check for bending and LTB (W310x52)
  pins: E=205000 MPa,G=76920 MPa
  given: {d: 318 mm, bf: 167 mm, tf: 13.2 mm, tw: 7.6 mm, kdes: 20.8 mm, A: 6650 mm^2, Ix: 11900 cm^4,
          Iy: 1030 cm^4, Sx: 747 cm^3, Sy: 122 cm^3, Zx: 841 cm^3, Zy: 189 cm^3, J: 30.8 cm^4, Cw: 238000 cm^6,
          Fy: 350 MPa, L: 7.5 m, Mx: 84.4 kN*m}
  expect: {Mr_x: 264.9 kN*m, Mu: 109.3 kN*m, moment_capacity_x: 98.38 kN*m, moment_capacity_y: 59.5 kN*m,
           utilization: 0.858}
  tolerance: 0.002
- name: W250x73
  origin: published
  source: STAAD.Pro verification, CSA S16-19 axial tension and bending interaction (W250x73, the capacities)
  given: {d: 253 mm, bf: 254 mm, tf: 14.2 mm, tw: 8.6 mm, kdes: 26.9 mm, A: 9280 mm^2, Ix: 11300 cm^4,
          Iy: 3880 cm^4, Sx: 891 cm^3, Sy: 306 cm^3, Zx: 985 cm^3, Zy: 463 cm^3, J: 57.5 cm^4, Cw: 553000 cm^6,
          Ae_net: 9280 mm^2, Fy: 350 MPa, Fu: 450 MPa, L: 3.6 m}
  expect: {tension_capacity: 2923 kN, Mr_x: 310.3 kN*m, moment_capacity_y: 145.8 kN*m}
  tolerance: 0.002
- name: W360x463
  origin: published
  source: CISC Handbook, column tables, W360x463 (edition not stated; the same rule), as quoted in the tests of the limitstates library
  given: {d: 434 mm, bf: 411 mm, tf: 57.4 mm, tw: 35.8 mm, kdes: 72.6 mm, A: 59000 mm^2, Ix: 180000 cm^4,
          Iy: 67000 cm^4, Sx: 8290 cm^3, Sy: 3260 cm^3, Zx: 9880 cm^3, Zy: 4980 cm^3, J: 5660 cm^4,
          Cw: 23900000 cm^6, Fy: 345 MPa, L: 16 m}
  expect: {axial_capacity: 4190 kN}
  tolerance: 0.01
- name: W310x107
  origin: published
  source: CISC Handbook, column tables, W310x107 (edition not stated; the same rule), as quoted in the tests of the limitstates library
  given: {d: 312 mm, bf: 305 mm, tf: 17 mm, tw: 10.9 mm, kdes: 32.3 mm, A: 13600 mm^2, Ix: 24800 cm^4,
          Iy: 8120 cm^4, Sx: 1600 cm^3, Sy: 531 cm^3, Zx: 1770 cm^3, Zy: 806 cm^3, J: 122 cm^4,
          Cw: 1760000 cm^6, Fy: 345 MPa, L: 6 m}
  expect: {axial_capacity: 2450 kN}
  tolerance: 0.01
- name: W200x46.1
  origin: published
  source: CISC Handbook, column tables, W200x46.1 (edition not stated; the same rule), as quoted in the tests of the limitstates library
  given: {d: 203 mm, bf: 203 mm, tf: 11 mm, tw: 7.24 mm, kdes: 21.1 mm, A: 5890 mm^2, Ix: 4580 cm^4,
          Iy: 1540 cm^4, Sx: 451 cm^3, Sy: 152 cm^3, Zx: 498 cm^3, Zy: 231 cm^3, J: 22.3 cm^4, Cw: 142000 cm^6,
          Fy: 345 MPa, L: 10 m}
  expect: {axial_capacity: 258 kN}
  tolerance: 0.01
- name: W310x118
  origin: published
  source: CISC Handbook, beam-column example, W310x118; Mx2 is set to give its omega1 of 0.4 (edition not stated; the same rule), as quoted in the tests of the limitstates library
  given: {d: 315 mm, bf: 307 mm, tf: 18.7 mm, tw: 11.9 mm, kdes: 33.8 mm, A: 15000 mm^2, Ix: 27600 cm^4,
          Iy: 8990 cm^4, Sx: 1750 cm^3, Sy: 587 cm^3, Zx: 1950 cm^3, Zy: 890 cm^3, J: 160 cm^4,
          Cw: 1970000 cm^6, Fy: 345 MPa, L: 3.7 m, P: 2000 kN, Mx: 300 kN*m, Mx2: -200 kN*m}
  expect: {eq_a: 0.85, eq_b: 0.625, eq_c: 0.94, utilization: 0.94}
  tolerance: 0.01
- name: W310x129
  origin: published
  source: CISC Handbook, biaxial beam-column example in an unbraced frame, W310x129 (edition not stated; the same rule), as quoted in the tests of the limitstates library
  given: {d: 318 mm, bf: 307 mm, tf: 20.6 mm, tw: 13.1 mm, kdes: 35.8 mm, A: 16500 mm^2, Ix: 30800 cm^4,
          Iy: 10000 cm^4, Sx: 1930 cm^3, Sy: 651 cm^3, Zx: 2160 cm^3, Zy: 990 cm^3, J: 212 cm^4,
          Cw: 2220000 cm^6, Fy: 345 MPa, L: 3.7 m, sway_x: yes, sway_y: yes, analysis: second-order,
          P: 2000 kN, Mx: 300 kN*m, My: 50 kN*m}
  expect: {eq_b: 0.99, eq_c: 0.99}
  tolerance: 0.01
- name: W250x73, case 2
  origin: published
  source: Kulak and Grondin, Limit States Design in Structural Steel, Examples 8.5 and 8.7 (W250x73; an earlier edition with the same rule; the grade is not quoted, 350W is assumed), as quoted in the tests of the limitstates library
  given: {d: 253 mm, bf: 254 mm, tf: 14.2 mm, tw: 8.6 mm, kdes: 26.9 mm, A: 9280 mm^2, Ix: 11300 cm^4,
          Iy: 3880 cm^4, Sx: 891 cm^3, Sy: 306 cm^3, Zx: 985 cm^3, Zy: 463 cm^3, J: 57.5 cm^4, Cw: 553000 cm^6,
          Fy: 350 MPa, L: 3.6 m, P: 900 kN, Mx: 180 kN*m}
  expect: {eq_b: 0.85, eq_c: 0.93, utilization: 0.93}
  tolerance: 0.015
- name: W250x73, case 3
  origin: published
  source: Kulak and Grondin, Limit States Design in Structural Steel, Examples 8.6 and 8.8 (W250x73; an earlier edition with the same rule; the grade is not quoted, 350W is assumed), as quoted in the tests of the limitstates library
  given: {d: 253 mm, bf: 254 mm, tf: 14.2 mm, tw: 8.6 mm, kdes: 26.9 mm, A: 9280 mm^2, Ix: 11300 cm^4,
          Iy: 3880 cm^4, Sx: 891 cm^3, Sy: 306 cm^3, Zx: 985 cm^3, Zy: 463 cm^3, J: 57.5 cm^4, Cw: 553000 cm^6,
          Fy: 350 MPa, L: 3.6 m, P: 900 kN, Mx: 180 kN*m, Mx2: 0 kN*m}
  expect: {eq_b: 0.64, eq_c: 0.9}
  tolerance: 0.015

# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, P: 1500 kN,
          Mx: 150 kN*m, Mx2: -60 kN*m, My: 30 kN*m, My2: 0 kN*m, Vy: 52 kN, Vx: 7 kN}
  expect: {status: pass, utilization: 0.6816589, tension_capacity: 4763.035 kN, axial_capacity: 3713.201 kN,
           moment_capacity_x: 597.041 kN*m, moment_capacity_y: 278.0103 kN*m, Mu: 4290.429 kN*m,
           shear_capacity_x: 1602.612 kN, shear_capacity_y: 695.871 kN, eq_a: 0.5932242, eq_b: 0.5668393,
           web_limit_1: 51.21142, web_limit_2: 72.8937, web_limit_3: 80.19913, flange_x.class: 2,
           web_class_y: 1, class_x: 2, class_y: 2, web.with_moment: 695.871 kN}
- name: a column
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, P: 2500 kN}
  expect: {status: pass, utilization: 0.6732736, tension_capacity: 4763.035 kN, axial_capacity: 3713.201 kN,
           moment_capacity_x: 597.041 kN*m, moment_capacity_y: 278.0103 kN*m, shear_capacity_x: 1602.612 kN,
           shear_capacity_y: 695.871 kN}
- name: a beam
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, Mx: 350 kN*m,
          Mx2: 350 kN*m, Vy: 300 kN}
  expect: {status: pass, utilization: 0.5862244, tension_capacity: 4763.035 kN, axial_capacity: 3713.201 kN,
           moment_capacity_x: 597.041 kN*m, moment_capacity_y: 278.0103 kN*m, shear_capacity_x: 1602.612 kN,
           shear_capacity_y: 695.871 kN, section_class: 2}
- name: sway about x with a K of 1
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, sway_x: yes,
          P: 500 kN}
  expect: {status: out-of-scope}
  broken: [sway_length]
- name: sway about y with a K of 1
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, sway_y: yes,
          P: 500 kN}
  expect: {status: out-of-scope}
  broken: [sway_length]
- name: on the limits of flange and web
  given: {d: 784 mm, bf: 408 mm, tf: 12 mm, tw: 8 mm, kdes: 22 mm, L: 3000 mm, Mx: 50 kN*m, Fy: 400 MPa}
  expect: {status: pass, utilization: 0.04680627, A_eff: 7989.841 mm^2, moment_capacity_y: 239.7718 kN*m,
           shear_capacity_y: 601.1947 kN, flange_x.class: 4, flange_y.class: 3}
- name: class of the web about y
  given: {d: 600 mm, bf: 450 mm, tf: 53.03 mm, tw: 38 mm, kdes: 61.03 mm, Fy: 350 MPa, L: 1500 mm, Lx: 750 mm,
          Ly: 375 mm, Cb: 2.7, P: 8410 kN}
  expect: {status: pass, utilization: 0.4012433, Mu: 7770123 kN*m}
- name: shear resistance beside the moment
  given: {d: 400 mm, bf: 160 mm, tf: 12 mm, tw: 14 mm, kdes: 20 mm, Fy: 355 MPa, L: 2300 mm, P: 1300 kN,
          Mx: 301 kN*m, My: 7.35 kN*m, My2: -2.2 kN*m, Vy: 607 kN}
  expect: {status: fail, utilization: 1.546879, web.with_moment: 1173.93 kN}
- name: factored moment resistance about x
  given: {d: 400 mm, bf: 136.5 mm, tf: 7.3 mm, tw: 8.8 mm, kdes: 22.3 mm, Fy: 355 MPa, L: 5600 mm,
          analysis: second-order, P: 76.9 kN, Mx: 21.3 kN*m, Mx2: -11.7 kN*m}
  expect: {status: fail}
  broken: [braced_ends, slenderness_range]
- name: factored moment resistance about x, case 2
  given: {d: 200 mm, bf: 190 mm, tf: 9.13 mm, tw: 2.2 mm, kdes: 17.13 mm, Fy: 275 MPa, L: 7700 mm, sway_x: yes,
          Kx: 2, P: 64.4 kN, My: 6.58 kN*m, My2: 3.29 kN*m}
  expect: {status: pass, utilization: 0.4894362, axial_capacity: 210.6563 kN, Mr_x: 82.06961 kN*m,
           shear_capacity_y: 53.2609 kN, eq_a: 0.3119198}
- name: the axial force alone takes the whole capacity
  given: {d: 400 mm, bf: 380 mm, tf: 41.03 mm, tw: 30 mm, kdes: 56.03 mm, Fy: 350 MPa, L: 3100 mm, Lx: 1550 mm,
          Cb: 1.35, P: 12000 kN, Mx: 985 kN*m, Mx2: -690 kN*m, My: 988 kN*m}
  expect: {status: fail, utilization: 2.525169}
- name: KL/r is at most 200 in compression
  given: {d: 200 mm, bf: 88 mm, tf: 2.1 mm, tw: 2.5 mm, kdes: 12.1 mm, Fy: 275 MPa, L: 3200 mm, P: 100 kN}
  expect: {status: out-of-scope}
  broken: [flange_range, slenderness_range]
- name: ultimate shear stress
  given: {d: 600 mm, bf: 180 mm, tf: 6 mm, tw: 7.697 mm, kdes: 21 mm, Fy: 355 MPa, L: 2100 mm, Cb: 2.7,
          P: 336 kN, My: 6.73 kN*m, My2: -6.73 kN*m, Vy: 0 kN}
  expect: {status: pass, utilization: 0.5978829, eq_b: 0.5930284}
- name: no web is Class 4 under its moment
  given: {d: 200 mm, bf: 62 mm, tf: 2.2 mm, tw: 1.8 mm, kdes: 17.2 mm, Fy: 300 MPa, L: 1500 mm, Cb: 2.7,
          P: 12.4 kN, My: 0.823 kN*m, My2: -0.576 kN*m}
  expect: {status: out-of-scope}
  broken: [web_class]
- name: ultimate shear stress, case 2
  given: {d: 200 mm, bf: 69 mm, tf: 5.4 mm, tw: 3.5 mm, kdes: 15.4 mm, Fy: 355 MPa, L: 270 mm, sway_x: yes,
          Kx: 1.005, analysis: second-order, Cb: 2.7, P: 80.3 kN, Mx: 8.62 kN*m, My: 0.664 kN*m,
          My2: -0.664 kN*m}
  expect: {status: pass, utilization: 0.4941349, eq_b: 0.4502807}
- name: sway moments are second-order
  given: {d: 600 mm, bf: 230 mm, tf: 6.5 mm, tw: 7 mm, kdes: 21.5 mm, Fy: 300 MPa, L: 1200 mm, Lx: 600 mm,
          sway_y: yes, Ky: 1.005, P: 438 kN, Mx: 187 kN*m, My: 26.7 kN*m}
  expect: {status: out-of-scope}
  broken: [sway_moment]
- name: the flanges are at most Class 3 about y
  given: {d: 300 mm, bf: 120 mm, tf: 3.3 mm, tw: 2.6 mm, kdes: 13.3 mm, Fy: 350 MPa, L: 960 mm, P: 100 kN}
  expect: {status: out-of-scope}
  broken: [flange_range, web_range]
- name: the web is not Class 4 in bending alone
  given: {d: 300 mm, bf: 130 mm, tf: 11 mm, tw: 2.729 mm, kdes: 19 mm, Fy: 350 MPa, L: 2800 mm, sway_y: yes,
          Ky: 1.2, P: -210 kN, Fu: 440 MPa, Ae_net: 2300 mm^2, Mx: 48.1 kN*m, Mx2: -26.5 kN*m}
  expect: {status: out-of-scope}
  broken: [braced_ends, web_class, web_range]
- name: K is above 1 on an axis that sways
  given: {d: 200 mm, bf: 160 mm, tf: 5.2 mm, tw: 6.2 mm, kdes: 20.2 mm, Fy: 460 MPa, L: 4800 mm, Lx: 2400 mm,
          sway_x: yes, Kx: 1.005, P: 113 kN, Mx: 22.6 kN*m}
  expect: {status: out-of-scope}
  broken: [sway_moment]
- name: resistance to fracture of the net section
  given: {d: 200 mm, bf: 160 mm, tf: 5.3 mm, tw: 6.4 mm, kdes: 20.3 mm, Fy: 355 MPa, L: 850 mm, Cb: 1.35,
          P: -96.9 kN, Fu: 440 MPa, Ae_net: 1900 mm^2, Mx: 9.37 kN*m}
  expect: {status: pass, utilization: 0.3318262}
- name: end moment ratio between the braces, major axis
  given: {d: 600 mm, bf: 450 mm, tf: 112.7 mm, tw: 4.9 mm, kdes: 120.7 mm, Fy: 350 MPa, L: 12000 mm,
          Lx: 6000 mm, Lb: 24000 mm, analysis: second-order, P: 4080 kN, Mx: 1460 kN*m, Mx2: -1460 kN*m}
  expect: {status: pass, utilization: 0.4437334}
- name: moment gradient factor
  given: {d: 500 mm, bf: 390 mm, tf: 9.5 mm, tw: 11 mm, kdes: 17.5 mm, Fy: 235 MPa, L: 1100 mm, Kx: 1.2,
          P: -1710 kN, Mx: 334 kN*m, Mx2: -334 kN*m, My: 95.8 kN*m, Vy: 708 kN}
  expect: {status: fail, utilization: 2.590007, Mu: 94176.86 kN*m, web_class_y: 1, section_class: 4,
           web.with_moment: 697.95 kN}
- name: end moment ratio between the braces, minor axis
  given: {d: 200 mm, bf: 110 mm, tf: 4.2 mm, tw: 2.06 mm, kdes: 14.2 mm, Fy: 300 MPa, L: 890 mm, Ly: 222 mm,
          P: 30.8 kN, My: 2.04 kN*m, My2: -0.612 kN*m}
  expect: {status: pass, utilization: 0.5531794}
- name: factor on the moment about x
  given: {d: 600 mm, bf: 410 mm, tf: 16 mm, tw: 13 mm, kdes: 24 mm, Fy: 355 MPa, L: 16000 mm, P: 481 kN,
          Mx: 227 kN*m, My: 118 kN*m}
  expect: {status: fail, utilization: 1.570146}
- name: web in bending about y, under low compression
  given: {d: 300 mm, bf: 150 mm, tf: 5.746 mm, tw: 7.6 mm, kdes: 20.746 mm, Fy: 460 MPa, L: 1300 mm,
          Ly: 325 mm, P: 511 kN, My: 8.16 kN*m}
  expect: {status: pass, utilization: 0.8431025, web_class_y: 2}
- name: the load is below the Euler load about x
  given: {d: 300 mm, bf: 89 mm, tf: 1.053 mm, tw: 3.6 mm, kdes: 9.053 mm, Fy: 420 MPa, L: 2200 mm, Lx: 1100 mm,
          P: 51.4 kN, Mx: 4.01 kN*m, My: 0.612 kN*m}
  expect: {status: out-of-scope}
  broken: [about_y.euler, flange_range, slenderness_range]
- name: tension
  given: {d: 400 mm, bf: 190 mm, tf: 22 mm, tw: 4.1 mm, kdes: 32 mm, Fy: 350 MPa, L: 2800 mm, Ly: 1400 mm,
          analysis: second-order, P: -2090 kN, Fu: 440 MPa, Ae_net: 7600 mm^2}
  expect: {status: pass, utilization: 0.8333333}
- name: elastic load for torsional buckling
  given: {d: 200 mm, bf: 170 mm, tf: 22.84 mm, tw: 2.3 mm, kdes: 30.84 mm, Fy: 275 MPa, L: 420 mm, Kx: 0.7,
          Cb: 1.13, Mx: 49.7 kN*m}
  expect: {status: pass, utilization: 0.2845472, axial_capacity: 1984.172 kN}
- name: flange in bending about x
  given: {d: 900 mm, bf: 610 mm, tf: 39.51 mm, tw: 48 mm, kdes: 49.51 mm, Fy: 355 MPa, L: 5900 mm, P: 1220 kN,
          Mx: 6350 kN*m}
  expect: {status: pass, utilization: 0.6886174, flange_x.class: 2, flange_y.class: 2}
- name: flange in bending about x, case 2
  given: {d: 900 mm, bf: 520 mm, tf: 28.73 mm, tw: 37 mm, kdes: 43.73 mm, Fy: 355 MPa, L: 25000 mm,
          Mx: 779 kN*m}
  expect: {status: pass, utilization: 0.3972756, Mr_x: 5360.736 kN*m, moment_capacity_y: 831.8405 kN*m}
- name: flange in bending about x, case 3
  given: {d: 600 mm, bf: 580 mm, tf: 27.05 mm, tw: 19 mm, kdes: 35.05 mm, Fy: 350 MPa, L: 28000 mm,
          Lb: 14000 mm, Mx: 842 kN*m, Mx2: -589 kN*m, Vx: 2840 kN, Vy: 554 kN}
  expect: {status: pass, utilization: 0.6530251, flange_x.class: 4}
- name: web that is mainly in compression
  given: {d: 900 mm, bf: 340 mm, tf: 22 mm, tw: 28.16 mm, kdes: 32 mm, Fy: 300 MPa, L: 1500 mm, P: 10400 kN,
          Mx: 0 kN*m, Mx2: -1770 kN*m, Vy: 2780 kN}
  expect: {status: fail, utilization: 1.570981, moment_capacity_y: 231.4547 kN*m}
- name: web in bending about y, under low compression, case 2
  given: {d: 200 mm, bf: 88 mm, tf: 2.6 mm, tw: 3.058 mm, kdes: 12.6 mm, Fy: 300 MPa, L: 640 mm, P: -207 kN,
          Mx: 4.7 kN*m, Mx2: -4.7 kN*m}
  expect: {status: pass, utilization: 0.9782393, web_class_y: 2}
- name: web in bending about y, under low compression, case 3
  given: {d: 400 mm, bf: 190 mm, tf: 22 mm, tw: 3.906 mm, kdes: 32 mm, Fy: 350 MPa, L: 2800 mm, Ly: 1400 mm,
          analysis: second-order, P: -2090 kN, Fu: 440 MPa, Ae_net: 7600 mm^2}
  expect: {status: pass, utilization: 0.8333333, moment_capacity_y: 83.40285 kN*m}
- name: moment capacity x
  given: {d: 200 mm, bf: 61 mm, tf: 7.9 mm, tw: 9.5 mm, kdes: 17.9 mm, Fy: 300 MPa, L: 230 mm, Ly: 115 mm,
          Lb: 0 mm, P: -378 kN, Fu: 380 MPa, Ae_net: 2000 mm^2}
  expect: {status: pass, utilization: 0.6631579}
