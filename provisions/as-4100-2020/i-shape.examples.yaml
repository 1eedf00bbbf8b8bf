- name: 610UB125
  origin: published
  source: ASI Design Capacity Tables, Vol. 1 (1999; AS 4100-1998, the same rule), Tables 6-5(A) and (B), 610UB125, at second hand
  given: {d: 611.6 mm, bf: 229 mm, tf: 19.6 mm, tw: 11.9 mm, kdes: 33.6 mm, A: 15960 mm^2, Ix: 98630 cm^4,
          Iy: 3933 cm^4, Sx: 3225 cm^3, Sy: 343.5 cm^3, Zx: 3679 cm^3, Zy: 535.7 cm^3, J: 156.1 cm^4,
          Cw: 3446000 cm^6, Fy: 280 MPa, L: 12 m, Ly: 4 m}
  expect: {Nc_x: 3290 kN, axial_capacity: 2520 kN}
  tolerance: 0.005
- name: 460UB74.6
  origin: published
  source: ASI Design Capacity Tables, Vol. 1 (1999; AS 4100-1998, the same rule), Tables 6-5(A) and (B), 460UB74.6, at second hand
  given: {d: 457.4 mm, bf: 190 mm, tf: 14.5 mm, tw: 9.1 mm, kdes: 25.9 mm, A: 9520 mm^2, Ix: 33490 cm^4,
          Iy: 1661 cm^4, Sx: 1464 cm^3, Sy: 174.8 cm^3, Zx: 1661 cm^3, Zy: 271.4 cm^3, J: 52.96 cm^4,
          Cw: 814500 cm^6, Fy: 300 MPa, L: 8 m, Ly: 6 m}
  expect: {Nc_x: 2150 kN, axial_capacity: 690 kN}
  tolerance: 0.005
- name: 310UB32.0
  origin: published
  source: ASI Design Capacity Tables, Vol. 1 (1999; AS 4100-1998, the same rule), Tables 6-5(A) and (B), 310UB32.0, at second hand
  given: {d: 298 mm, bf: 149 mm, tf: 8 mm, tw: 5.5 mm, kdes: 21 mm, A: 4080 mm^2, Ix: 6318 cm^4,
          Iy: 442.1 cm^4, Sx: 424 cm^3, Sy: 59.35 cm^3, Zx: 475.1 cm^3, Zy: 91.76 cm^3, J: 8.654 cm^4,
          Cw: 92960 cm^6, Fy: 320 MPa, L: 6 m, Ly: 3 m}
  expect: {Nc_x: 914 kN, axial_capacity: 591 kN}
  tolerance: 0.005
- name: 310UC158
  origin: published
  source: ASI Design Capacity Tables, Vol. 1 (1999; AS 4100-1998, the same rule), Tables 6-6(A) and (B), 310UC158, at second hand
  given: {d: 327.2 mm, bf: 311 mm, tf: 25 mm, tw: 15.7 mm, kdes: 41.5 mm, A: 20140 mm^2, Ix: 38800 cm^4,
          Iy: 12550 cm^4, Sx: 2371 cm^3, Sy: 806.8 cm^3, Zx: 2683 cm^3, Zy: 1229 cm^3, J: 380.7 cm^4,
          Cw: 2864000 cm^6, Fy: 280 MPa, L: 10 m, Ly: 5 m}
  expect: {Nc_x: 3590 kN, Nc_y: 3890 kN}
  tolerance: 0.005
- name: 200UC46.2
  origin: published
  source: ASI Design Capacity Tables, Vol. 1 (1999; AS 4100-1998, the same rule), Tables 6-6(A) and (B), 200UC46.2, at second hand
  given: {d: 203.4 mm, bf: 203 mm, tf: 11 mm, tw: 7.3 mm, kdes: 22.4 mm, A: 5902 mm^2, Ix: 4587 cm^4,
          Iy: 1535 cm^4, Sx: 451.1 cm^3, Sy: 151.2 cm^3, Zx: 499.5 cm^3, Zy: 229.8 cm^3, J: 22.76 cm^4,
          Cw: 142000 cm^6, Fy: 300 MPa, L: 6 m, Ly: 3 m}
  expect: {Nc_x: 1140 kN, Nc_y: 1250 kN}
  tolerance: 0.005
- name: 200UB29.8
  origin: published
  source: ASI Design Capacity Tables, Vol. 1 (1999; AS 4100-1998, the same rule), 5.3.6 Example 1, 200UB29.8, at second hand
  given: {d: 207 mm, bf: 134 mm, tf: 9.6 mm, tw: 6.3 mm, kdes: 18.5 mm, A: 3824 mm^2, Ix: 2914 cm^4,
          Iy: 385.6 cm^4, Sx: 281.5 cm^3, Sy: 57.55 cm^3, Zx: 315.7 cm^3, Zy: 88.4 cm^3, J: 10.54 cm^4,
          Cw: 37560 cm^6, Fy: 320 MPa, L: 4 m}
  expect: {moment_capacity_x: 47.6 kN*m, shear_capacity_y: 225 kN}
  tolerance: 0.005
- name: 310UB46.2
  origin: published
  source: ASI Design Capacity Tables, Vol. 1 (1999; AS 4100-1998, the same rule), 5.3.6 Example 2, 310UB46.2, at second hand
  given: {d: 307.2 mm, bf: 166 mm, tf: 11.8 mm, tw: 6.7 mm, kdes: 23.2 mm, A: 5929 mm^2, Ix: 10040 cm^4,
          Iy: 900.8 cm^4, Sx: 653.7 cm^3, Sy: 108.5 cm^3, Zx: 728.9 cm^3, Zy: 166.4 cm^3, J: 23.28 cm^4,
          Cw: 196500 cm^6, Fy: 300 MPa, L: 12 m}
  expect: {Ms_x: 197 kN*m, moment_capacity_x: 40 kN*m}
  tolerance: 0.005
- name: 360UB50.7
  origin: published
  source: Gorenc, Tinyou and Syam, Steel Designers' Handbook, Example 5.3, 360UB50.7 (AS 4100-1998, the same rule), at second hand
  given: {d: 355.6 mm, bf: 171 mm, tf: 11.5 mm, tw: 7.3 mm, kdes: 22.9 mm, A: 6473 mm^2, Ix: 14180 cm^4,
          Iy: 960 cm^4, Sx: 797.7 cm^3, Sy: 112.3 cm^3, Zx: 896.8 cm^3, Zy: 173.3 cm^3, J: 24.11 cm^4,
          Cw: 284200 cm^6, Fy: 300 MPa, L: 8 m, Lb: 5.82 m, Cb: 1.41}
  expect: {moment_capacity_x: 138 kN*m}
  tolerance: 0.01
- name: 250UC89.5
  origin: published
  source: Gorenc, Tinyou and Syam, Steel Designers' Handbook, Example 7.1, 250UC89.5 (AS 4100-1998, the same rule), at second hand
  given: {d: 260 mm, bf: 256 mm, tf: 17.3 mm, tw: 10.5 mm, kdes: 31.3 mm, A: 11390 mm^2, Ix: 14270 cm^4,
          Iy: 4841 cm^4, Sx: 1098 cm^3, Sy: 378.2 cm^3, Zx: 1227 cm^3, Zy: 574.5 cm^3, J: 104.4 cm^4,
          Cw: 712900 cm^6, Fy: 280 MPa, L: 1 m}
  expect: {tension_capacity: 2870 kN}
  tolerance: 0.005
- name: 250UC89.5, case 2
  origin: published
  source: STAAD.Pro verification, NZS 3404 beam with overhang, after Kirke and Al-Jamel, Steel Structures Design Manual to AS 4100, p. 124 (250UC89.5; the same rule. Its 144.9 about y is left out, as it skips the cap of 1.5 times the elastic modulus)
  given: {d: 260 mm, bf: 256 mm, tf: 17.3 mm, tw: 10.5 mm, kdes: 31.3 mm, A: 11390 mm^2, Ix: 14270 cm^4,
          Iy: 4841 cm^4, Sx: 1098 cm^3, Sy: 378.2 cm^3, Zx: 1227 cm^3, Zy: 574.5 cm^3, J: 104.4 cm^4,
          Cw: 712900 cm^6, Fy: 280 MPa, L: 1 m}
  expect: {Ms_x: 309.96 kN*m}
  tolerance: 0.005

# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, P: 1500 kN,
          Mx: 150 kN*m, Mx2: -60 kN*m, My: 30 kN*m, My2: 0 kN*m, Vy: 52 kN, Vx: 7 kN}
  expect: {status: pass, utilization: 0.6761943, axial_capacity: 3772.458 kN, tension_capacity: 4763.035 kN,
           moment_capacity_x: 596.4943 kN*m, moment_capacity_y: 273.2247 kN*m, shear_capacity_x: 1821.15 kN,
           shear_capacity_y: 632.61 kN, Vvm_x: 1821.15 kN, Vvm_y: 632.61 kN, Mr_x: 408.6432 kN*m,
           Mr_y: 187.1793 kN*m}
- name: a column
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, P: 2500 kN}
  expect: {status: pass, utilization: 0.6626979, axial_capacity: 3772.458 kN, tension_capacity: 4763.035 kN,
           moment_capacity_x: 510.0646 kN*m, moment_capacity_y: 273.2247 kN*m, shear_capacity_x: 1821.15 kN,
           shear_capacity_y: 632.61 kN}
- name: a beam
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, Mx: 350 kN*m,
          Mx2: 350 kN*m, Vy: 300 kN}
  expect: {status: pass, utilization: 0.6861875, axial_capacity: 3772.458 kN, tension_capacity: 4763.035 kN,
           moment_capacity_x: 510.0646 kN*m, moment_capacity_y: 273.2247 kN*m, shear_capacity_x: 1821.15 kN,
           shear_capacity_y: 632.61 kN}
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
- name: on the limit of the web
  given: {d: 944 mm, bf: 300 mm, tf: 12 mm, tw: 8 mm, kdes: 22 mm, L: 3000 mm, Mx: 50 kN*m, Fy: 250 MPa}
  expect: {status: pass, utilization: 0.05390666, Nc_x: 2287.314 kN, shear_capacity_y: 518.3556 kN}
- name: on the limit of grade
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 690 MPa, L: 4000 mm, P: 500 kN}
  expect: {status: pass, utilization: 0.08622263}
- name: past the limit of grade
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 695 MPa, L: 4000 mm, P: 500 kN}
  expect: {status: out-of-scope}
  broken: [grade]
- name: moment modification factor
  given: {d: 200 mm, bf: 160 mm, tf: 25 mm, tw: 5.4 mm, kdes: 35 mm, Fy: 235 MPa, L: 620 mm, P: 1110 kN,
          Mx: 99.1 kN*m, Mx2: -59.64 kN*m}
  expect: {status: fail, utilization: 1.851931, Mr_x: 75.3804 kN*m}
- name: member section constant
  given: {d: 400 mm, bf: 350 mm, tf: 40.12 mm, tw: 15 mm, kdes: 50.12 mm, Fy: 460 MPa, L: 5000 mm, sway_x: yes,
          Kx: 1.2, analysis: second-order, P: 11100 kN, Mx: 1660 kN*m, Mx2: -498 kN*m, My: 36 kN*m,
          My2: -36 kN*m}
  expect: {status: fail, utilization: 2.147137}
- name: the axial force alone takes the whole capacity
  given: {d: 300 mm, bf: 170 mm, tf: 15.16 mm, tw: 15 mm, kdes: 25.16 mm, Fy: 420 MPa, L: 650 mm, Cb: 2.7,
          P: -3520 kN, My: 43.5 kN*m, My2: 0 kN*m}
  expect: {status: fail, utilization: 1.524664}
- name: the web is nearer its yield limit than the flange
  given: {d: 900 mm, bf: 680 mm, tf: 27.15 mm, tw: 9.5 mm, kdes: 35.15 mm, Fy: 300 MPa, L: 11000 mm,
          Lx: 5500 mm, Ly: 2750 mm, Kx: 2, P: 3010 kN, Mx: 1050 kN*m}
  expect: {status: pass, utilization: 0.5042983}
- name: shear capacity along y beside the moment
  given: {d: 200 mm, bf: 130 mm, tf: 13 mm, tw: 8.3 mm, kdes: 28 mm, Fy: 300 MPa, L: 500 mm, Cb: 2.7,
          P: 762 kN, Mx: 112 kN*m, Mx2: -33.6 kN*m, My: 22.4 kN*m, Vy: 250 kN, Vx: 0 kN}
  expect: {status: fail, utilization: 5.751712, Vvm_x: 443.5494 kN, Vvm_y: 161.352 kN, Mr_y: 24.23237 kN*m}
- name: K is above 1 on an axis that sways
  given: {d: 400 mm, bf: 320 mm, tf: 33 mm, tw: 7.6 mm, kdes: 41 mm, Fy: 650 MPa, L: 930 mm, sway_x: yes,
          Kx: 1.005, P: 2930 kN, Mx: 670 kN*m, Mx2: -469 kN*m}
  expect: {status: out-of-scope}
  broken: [braced_ends, sway_moment]
- name: the web is not slender in bending
  given: {d: 500 mm, bf: 230 mm, tf: 6.9 mm, tw: 4.6 mm, kdes: 16.9 mm, Fy: 300 MPa, L: 8400 mm, sway_y: yes,
          Ky: 1.2, analysis: second-order, P: 100 kN}
  expect: {status: out-of-scope}
  broken: [web_range]
- name: sway moments are second-order
  given: {d: 500 mm, bf: 300 mm, tf: 46 mm, tw: 15 mm, kdes: 61 mm, Fy: 650 MPa, L: 810 mm, Ky: 1.005,
          sway_y: yes, Cb: 1.35, P: 3850 kN, Mx: 333 kN*m, Mx2: -99.9 kN*m, My: 158 kN*m}
  expect: {status: out-of-scope}
  broken: [sway_moment]
- name: slenderness modifier
  given: {d: 600 mm, bf: 230 mm, tf: 35 mm, tw: 13 mm, kdes: 50 mm, Fy: 275 MPa, L: 710.7 mm, Ky: 1.005,
          P: 386 kN, Mx: 309 kN*m, Mx2: -170 kN*m, My: 106 kN*m, My2: -106 kN*m}
  expect: {status: pass, utilization: 0.4769742, Mr_x: 1364.148 kN*m}
- name: shear capacity along x beside the moment
  given: {d: 200 mm, bf: 140 mm, tf: 11 mm, tw: 7.9 mm, kdes: 21 mm, Fy: 235 MPa, L: 3200 mm, Kx: 2,
          sway_x: yes, P: -178 kN, Fu: 290 MPa, Ae_net: 3900 mm^2, Mx: 51 kN*m, Mx2: -51 kN*m, My: 24 kN*m,
          My2: 12 kN*m}
  expect: {status: fail, utilization: 1.69341, Vvm_x: 195.426 kN}
- name: in-plane moment capacity about x
  given: {d: 500 mm, bf: 470 mm, tf: 36 mm, tw: 18 mm, kdes: 51 mm, Fy: 350 MPa, L: 1600 mm, sway_y: yes,
          Ky: 1.2, analysis: second-order, P: 2170 kN, Mx: 2240 kN*m, My: 219 kN*m, My2: -65.7 kN*m}
  expect: {status: fail, utilization: 1.073541, Vvm_y: 1521.705 kN}
- name: moment modification factor, case 2
  given: {d: 500 mm, bf: 320 mm, tf: 20 mm, tw: 8.4 mm, kdes: 35 mm, Fy: 275 MPa, L: 15000 mm, Cb: 2.7,
          P: -2840 kN, Fu: 340 MPa, Ae_net: 10000 mm^2, Mx: 709 kN*m}
  expect: {status: fail, utilization: 1.990903}
- name: end moment ratio between the braces, minor axis
  given: {d: 600 mm, bf: 410 mm, tf: 13 mm, tw: 12 mm, kdes: 23 mm, Fy: 275 MPa, L: 1100 mm, Ly: 550 mm,
          P: 917 kN, Mx: 438 kN*m, Vx: 216 kN, My: 103 kN*m}
  expect: {status: fail, utilization: 1.144267}
- name: the section is compact about each axis that carries moment
  given: {d: 900 mm, bf: 350 mm, tf: 14 mm, tw: 11 mm, kdes: 22 mm, Fy: 355 MPa, L: 970 mm, Ly: 485 mm,
          P: 1010 kN, My: 33.7 kN*m}
  expect: {status: pass, utilization: 0.3578729}
- name: section moment capacity about x under the axial force
  given: {d: 200 mm, bf: 68 mm, tf: 7.9 mm, tw: 4 mm, kdes: 22.9 mm, Fy: 275 MPa, L: 180 mm, P: 222 kN,
          Mx: 18.7 kN*m, My: 1.22 kN*m}
  expect: {status: fail, utilization: 1.242611, Mr_x: 24.04108 kN*m}
- name: the amplifier about x is at most 1.4
  given: {d: 400 mm, bf: 310 mm, tf: 10 mm, tw: 8.9 mm, kdes: 18 mm, Fy: 355 MPa, L: 15000 mm, P: 131 kN,
          Mx: 40.1 kN*m, My: 22 kN*m}
  expect: {status: out-of-scope}
  broken: [moment_y.moderate]
- name: section moment capacity about x under the axial force, case 2
  given: {d: 300 mm, bf: 240 mm, tf: 21 mm, tw: 4.8 mm, kdes: 31 mm, Fy: 355 MPa, L: 650 mm, Kx: 0.7,
          P: 162 kN, Mx: 58.1 kN*m, Mx2: -40.7 kN*m, My: 166 kN*m}
  expect: {status: pass, utilization: 0.9200301, Mr_x: 478.2654 kN*m}
- name: member in bending about y
  given: {d: 600 mm, bf: 610 mm, tf: 74 mm, tw: 21 mm, kdes: 89 mm, Fy: 350 MPa, L: 4000 mm, P: 2900 kN,
          My: 1370 kN*m}
  expect: {status: pass, utilization: 0.3548318}
- name: tension
  given: {d: 900 mm, bf: 840 mm, tf: 24 mm, tw: 29 mm, kdes: 39 mm, Fy: 650 MPa, L: 4600 mm, sway_x: yes,
          Kx: 2, P: -38700 kN}
  expect: {status: fail, utilization: 1.014301, moment_capacity_y: 2782.79 kN*m}
- name: moment modification factor, case 3
  given: {d: 900 mm, bf: 450 mm, tf: 27 mm, tw: 32 mm, kdes: 42 mm, Fy: 650 MPa, L: 20000 mm, P: 1800 kN,
          Mx: 674 kN*m, Mx2: -674 kN*m}
  expect: {status: fail, utilization: 1.215085}
- name: moment modification factor, case 4
  given: {d: 600 mm, bf: 450 mm, tf: 110 mm, tw: 41 mm, kdes: 125 mm, Fy: 355 MPa, L: 3800 mm, Lb: 15200 mm,
          P: 17700 kN, Mx: 2940 kN*m, Vy: 1380 kN}
  expect: {status: fail, utilization: 1.098084}
- name: moment capacity x
  given: {d: 600 mm, bf: 450 mm, tf: 14 mm, tw: 17 mm, kdes: 29 mm, Fy: 420 MPa, L: 8500 mm, Lb: 0 mm,
          P: 1770 kN, My: 103 kN*m, My2: 0 kN*m}
  expect: {status: pass, utilization: 0.4826671}
