- name: 356x368x129 UKC
  origin: published
  source: SCI P364, Example 9 (356x368x129 UKC; Nb_x is its Blue Book value), at second hand
  given: {d: 355.6 mm, bf: 368.6 mm, tf: 17.5 mm, tw: 10.4 mm, kdes: 32.7 mm, A: 164 cm^2, Ix: 40200 cm^4,
          Iy: 14600 cm^4, Sx: 2260 cm^3, Sy: 793 cm^3, Zx: 2480 cm^3, Zy: 1200 cm^3, J: 153 cm^4,
          Cw: 4180000 cm^6, Fy: 345 MPa, L: 6 m, P: 3500 kN}
  expect: {section_class: 3, axial_capacity: 3678 kN, Nb_x: 5010 kN, Nb_T: 4017 kN, utilization: 0.95}
  tolerance: 0.01
- name: 305x305x97 UKC
  origin: published
  source: SCI P364, Example 10 (305x305x97 UKC; it rounds chi to 0.87 and 0.88), at second hand
  given: {d: 307.9 mm, bf: 305.3 mm, tf: 15.4 mm, tw: 9.9 mm, kdes: 30.6 mm, A: 123 cm^2, Ix: 22200 cm^4,
          Iy: 7310 cm^4, Sx: 1450 cm^3, Sy: 479 cm^3, Zx: 1590 cm^3, Zy: 726 cm^3, J: 91.2 cm^4,
          Cw: 1560000 cm^6, Fy: 275 MPa, L: 6 m, Ly: 3 m, P: 2850 kN}
  expect: {section_class: 2, axial_capacity: 2943 kN, Nb_T: 2977 kN, utilization: 0.97}
  tolerance: 0.01
- name: 203x203x46 UKC
  origin: published
  source: SCI P364, Example 11 (203x203x46 UKC; it rounds n and chi to two places), at second hand
  given: {d: 203.2 mm, bf: 203.6 mm, tf: 11 mm, tw: 7.2 mm, kdes: 21.2 mm, A: 58.7 cm^2, Ix: 4570 cm^4,
          Iy: 1550 cm^4, Sx: 450 cm^3, Sy: 152 cm^3, Zx: 497 cm^3, Zy: 231 cm^3, J: 22.2 cm^4, Cw: 143000 cm^6,
          Fy: 275 MPa, L: 5 m, P: 590 kN, Mx: 30 kN*m, Mx2: 0 kN*m, My: 1 kN*m, My2: 0 kN*m}
  expect: {Nb_x: 1291 kN, axial_capacity: 759 kN, Mc_x: 136.7 kN*m, moment_capacity_y: 63.5 kN*m,
           MN_x: 97.9 kN*m, MN_y: 61.6 kN*m}
  tolerance: 0.015
- name: 457x152x82 UKB
  origin: published
  source: New Steel Construction, Technical Digest 2018, p. 9 (457x152x82 UKB, Annex B; its capacities are Blue Book values), at second hand
  given: {d: 465.8 mm, bf: 155.3 mm, tf: 18.9 mm, tw: 10.5 mm, kdes: 29.1 mm, A: 105 cm^2, Ix: 36600 cm^4,
          Iy: 1180 cm^4, Sx: 1570 cm^3, Sy: 153 cm^3, Zx: 1810 cm^3, Zy: 240 cm^3, J: 89.2 cm^4,
          Cw: 591000 cm^6, Fy: 345 MPa, L: 4 m, P: 800 kN, Mx: 60 kN*m, Mx2: 0 kN*m, My: 15 kN*m, My2: 0 kN*m}
  expect: {moment_capacity_x: 518 kN*m, moment_capacity_y: 82.8 kN*m, eq_6_61: 0.42, eq_6_62: 0.97,
           utilization: 0.97}
  tolerance: 0.01
- name: 457x191x98 UKB
  origin: published
  source: SCI P387, Example 2 (457x191x98 UKB; its chi of 0.601 is 1% below what its own Mcr gives), at second hand
  given: {d: 467.2 mm, bf: 192.8 mm, tf: 19.6 mm, tw: 11.4 mm, kdes: 29.8 mm, A: 125 cm^2, Ix: 45700 cm^4,
          Iy: 2350 cm^4, Sx: 1960 cm^3, Sy: 243 cm^3, Zx: 2230 cm^3, Zy: 379 cm^3, J: 121 cm^4,
          Cw: 1180000 cm^6, Fy: 265 MPa, L: 6 m, Cb: 1.127}
  expect: {Mcr: 534 kN*m, moment_capacity_x: 365 kN*m}
  tolerance: 0.015
- name: 254x254x73 UKC
  origin: published
  source: SCI P387, Example 5 (254x254x73 UKC; it reads chi 0.61 from a graph), at second hand
  given: {d: 254.1 mm, bf: 254.6 mm, tf: 14.2 mm, tw: 8.6 mm, kdes: 26.9 mm, A: 93.1 cm^2, Ix: 11400 cm^4,
          Iy: 3910 cm^4, Sx: 898 cm^3, Sy: 307 cm^3, Zx: 992 cm^3, Zy: 465 cm^3, J: 57.6 cm^4, Cw: 562000 cm^6,
          Fy: 275 MPa, L: 5 m}
  expect: {axial_capacity: 1562 kN}
  tolerance: 0.01
- name: HE 300 B
  origin: published
  source: Steel Buildings in Europe, Multi-Storey Part 4, Example A.5 (HE 300 B), at second hand
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, A: 149 cm^2, Ix: 25200 cm^4, Iy: 8560 cm^4,
          Sx: 1680 cm^3, Sy: 571 cm^3, Zx: 1870 cm^3, Zy: 870 cm^3, J: 189 cm^4, Cw: 1690000 cm^6, Fy: 235 MPa,
          L: 8 m, Ky: 0.7}
  expect: {axial_capacity: 2349.5 kN}
  tolerance: 0.005
- name: HE 340 B
  origin: published
  source: JRC workshop, Design of steel buildings with worked examples (2014), Example 1 (HE 340 B; it rounds chi to 0.69), at second hand
  given: {d: 340 mm, bf: 300 mm, tf: 21.5 mm, tw: 12 mm, kdes: 48.5 mm, A: 171 cm^2, Ix: 36700 cm^4,
          Iy: 9690 cm^4, Sx: 2160 cm^3, Sy: 646 cm^3, Zx: 2410 cm^3, Zy: 986 cm^3, J: 263 cm^4,
          Cw: 2450000 cm^6, Fy: 355 MPa, L: 4.335 m}
  expect: {axial_capacity: 4186.2 kN}
  tolerance: 0.01
- name: 254x254x73, case 2
  origin: published
  source: Construction Industry Council (Hong Kong), Technical Guide on EN 1993-1-1 (2015), Examples II-3 and II-4 (254x254x73), at second hand
  given: {d: 254.1 mm, bf: 254.6 mm, tf: 14.2 mm, tw: 8.6 mm, kdes: 26.9 mm, A: 93.1 cm^2, Ix: 11400 cm^4,
          Iy: 3910 cm^4, Sx: 898 cm^3, Sy: 307 cm^3, Zx: 992 cm^3, Zy: 465 cm^3, J: 57.6 cm^4, Cw: 562000 cm^6,
          Fy: 355 MPa, L: 9 m, Ly: 6.3 m, Cb: 1.879}
  expect: {Nb_x: 1850.8 kN, axial_capacity: 1322 kN, Mcr: 740.2 kN*m}
  tolerance: 0.01
- name: 203x203x46, case 2
  origin: published
  source: Construction Industry Council (Hong Kong), Technical Guide on EN 1993-1-1 (2015), Example II-5 (203x203x46; it rounds chi to 0.48), at second hand
  given: {d: 203.2 mm, bf: 203.6 mm, tf: 11 mm, tw: 7.2 mm, kdes: 21.2 mm, A: 58.7 cm^2, Ix: 4570 cm^4,
          Iy: 1550 cm^4, Sx: 450 cm^3, Sy: 152 cm^3, Zx: 497 cm^3, Zy: 231 cm^3, J: 22.2 cm^4, Cw: 143000 cm^6,
          Fy: 275 MPa, L: 5 m}
  expect: {axial_capacity: 774 kN}
  tolerance: 0.015

# The rest are worked by the calculation in tests/reference/. Many stand just beside a threshold.
- name: a beam-column
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, P: 1500 kN,
          Mx: 150 kN*m, Mx2: -60 kN*m, My: 30 kN*m, My2: 0 kN*m, Vy: 52 kN, Vx: 7 kN}
  expect: {status: pass, utilization: 0.6582019, section_class: 1, Nb_x: 4894.885 kN, Nb_T: 4258.463 kN,
           axial_capacity: 3865.547 kN, tension_capacity: 5292.262 kN, moment_capacity_y: 308.9003 kN*m,
           Mcr: 4342.99 kN*m, chi_LT: 1, moment_capacity_x: 663.3788 kN*m, shear_capacity_x: 2336.537 kN,
           shear_capacity_y: 972.0769 kN, MN_x: 538.7377 kN*m, MN_y: 307.6765 kN*m, eq_6_41: 0.1144446,
           eq_6_61: 0.4576846, web.limit_1: 26.84934, web.limit_2: 30.91743, web.limit_3: 64.83423,
           web.class_compressed: 1}
  broken: [braced_ends]
- name: a column
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, P: 2500 kN}
  expect: {status: pass, utilization: 0.646739, axial_capacity: 3865.547 kN, tension_capacity: 5292.262 kN,
           moment_capacity_y: 308.9003 kN*m, moment_capacity_x: 616.8369 kN*m, shear_capacity_x: 2336.537 kN,
           shear_capacity_y: 972.0769 kN, kyy: 1.50541}
- name: a beam
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 4000 mm, Mx: 350 kN*m,
          Mx2: 350 kN*m, Vy: 300 kN}
  expect: {status: pass, utilization: 0.567411, axial_capacity: 3865.547 kN, tension_capacity: 5292.262 kN,
           moment_capacity_y: 308.9003 kN*m, moment_capacity_x: 616.8369 kN*m, shear_capacity_x: 2336.537 kN,
           shear_capacity_y: 972.0769 kN, MN_x: 663.3788 kN*m, eq_6_61: 0.567411, eq_6_62: 0.567411,
           web.limit_1: 58.58039, web.limit_2: 67.53017, web.limit_3: 100.8884}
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
- name: on the limits of grade and flange thickness
  given: {d: 600 mm, bf: 450 mm, tf: 100 mm, tw: 60 mm, kdes: 115 mm, Fy: 460 MPa, L: 9000 mm, P: 20000 kN}
  expect: {status: pass, utilization: 0.6849399, Nb_x: 47071.34 kN, kyy: 1.958916}
- name: thick flanges, on the limit of depth
  given: {d: 600 mm, bf: 500 mm, tf: 110 mm, tw: 60 mm, kdes: 125 mm, Fy: 355 MPa, L: 9000 mm, P: 20000 kN}
  expect: {status: pass, utilization: 0.8098244, Nb_x: 36343.53 kN}
- name: on the limits of Class 3
  given: {d: 540 mm, bf: 360 mm, tf: 12 mm, tw: 4 mm, kdes: 22 mm, L: 3000 mm, Mx: 50 kN*m, Fy: 235 MPa}
  expect: {status: pass, utilization: 0.08788098, section_class: 3, A_eff: 9623.057 mm^2, Nb_x: 2261.418 kN,
           Nb_y: 2159.862 kN, moment_capacity_y: 121.83 kN*m, shear_capacity_y: 155.6751 kN,
           eq_6_61: 0.08788098, eq_6_62: 0.08788098, kyy: 1}
  broken: []
- name: past S460
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 462 MPa, L: 4000 mm, P: 500 kN}
  expect: {status: out-of-scope}
  broken: [grade]
- name: loss of yield strength to the shear that bends the minor axis
  given: {d: 600 mm, bf: 520 mm, tf: 60 mm, tw: 6.7 mm, kdes: 70 mm, Fy: 350 MPa, L: 24000 mm, Lx: 12000 mm,
          analysis: second-order, Mx: 1070 kN*m, Mx2: -321 kN*m, Vx: 12700 kN}
  expect: {status: fail, utilization: 1.007191, section_class: 3, chi_LT: 1, eq_6_61: 0.1979041, kc: 0.6997901}
- name: buckling curve, major axis
  given: {d: 600 mm, bf: 590 mm, tf: 100.3 mm, tw: 26 mm, kdes: 108.3 mm, Fy: 275 MPa, L: 14000 mm,
          Lb: 56000 mm, sway_y: yes, Ky: 1.2, P: -25100 kN, Mx: 4010 kN*m, My: 732 kN*m}
  expect: {status: fail, utilization: 2.471839, Nb_x: 23651.6 kN, Nb_y: 13536.66 kN, Mcr: 8168.722 kN*m,
           eq_6_61: 0.7718987}
- name: the section has a buckling curve
  given: {d: 600 mm, bf: 498.5 mm, tf: 110 mm, tw: 34 mm, kdes: 120 mm, Fy: 355 MPa, L: 2000 mm, P: 12100 kN,
          Mx: 1800 kN*m, My: 2080 kN*m}
  expect: {status: out-of-scope}
  broken: [has_curve]
- name: class of the web in uniform compression
  given: {d: 900 mm, bf: 470 mm, tf: 25 mm, tw: 27.7 mm, kdes: 33 mm, Fy: 460 MPa, L: 1600 mm, Lb: 3200 mm,
          P: 1600 kN, Mx: 2000 kN*m, Vy: 8450 kN}
  expect: {status: fail, utilization: 1.126107, A_eff: 45907.83 mm^2, Nb_y: 20986.68 kN, eq_6_61: 0.4049504,
           eq_6_62: 0.4040551, web.limit_1: 43.68832, kept_N: 1, kyy: 1.011075}
- name: interaction factor, major-axis moment in minor-axis buckling
  given: {d: 200 mm, bf: 68 mm, tf: 3.2 mm, tw: 3.8 mm, kdes: 18.2 mm, Fy: 350 MPa, L: 1400 mm, Ly: 350 mm,
          Lb: 2800 mm, Cb: 1.35, P: 33.1 kN, Mx: 1.15 kN*m}
  expect: {status: pass, utilization: 0.1780835, Nb_x: 436.6835 kN, moment_capacity_y: 3.189016 kN*m,
           kyy: 1.015139}
- name: buckling curve, major axis, case 2
  given: {d: 200 mm, bf: 166.2 mm, tf: 12 mm, tw: 9.2 mm, kdes: 27 mm, Fy: 355 MPa, L: 3300 mm, Lb: 1650 mm,
          P: 282 kN, Mx: 72.7 kN*m, Mx2: -21.8 kN*m, My: 28.1 kN*m, T: 19.9 kN*m}
  expect: {status: fail, utilization: 1.315385, Nb_x: 1893.978 kN, eq_6_41: 0.6589343}
- name: loss of yield strength to the shear that bends the major axis
  given: {d: 500 mm, bf: 370 mm, tf: 15 mm, tw: 15.87 mm, kdes: 23 mm, Fy: 355 MPa, L: 2600 mm, sway_x: yes,
          Kx: 1.2, Cb: 0.9, P: -4350 kN, Fu: 440 MPa, Ae_net: 15000 mm^2, Mx: 310 kN*m, Mx2: -310 kN*m,
          My: 97.7 kN*m, Vy: 1840 kN}
  expect: {status: fail, utilization: 1.335059, tension_capacity: 4752 kN, eq_6_61: 0.6492365,
           web.class_compressed: 2}
  broken: [span_moment_x]
- name: the section has a buckling curve, case 2
  given: {d: 600 mm, bf: 450 mm, tf: 100.3 mm, tw: 16 mm, kdes: 115.3 mm, Fy: 355 MPa, L: 1100 mm, Ly: 275 mm,
          sway_x: yes, Kx: 1.005, My: 1170 kN*m}
  expect: {status: out-of-scope}
  broken: [has_curve]
- name: the plastic interaction applies
  given: {d: 900 mm, bf: 260 mm, tf: 19.69 mm, tw: 19 mm, kdes: 27.69 mm, Fy: 235 MPa, L: 6300 mm, Lz: 6300 mm,
          sway_x: yes, Cb: 1.35, P: -3410 kN, Fu: 290 MPa, Ae_net: 20000 mm^2, Mx: 499 kN*m, Mx2: 0 kN*m,
          My: 54.8 kN*m, My2: 0 kN*m, Vy: 2480 kN}
  expect: {status: fail, utilization: 1.734293, chi_LT: 0.7312831}
- name: buckling curve, major axis, case 3
  given: {d: 300 mm, bf: 220 mm, tf: 40.12 mm, tw: 5.4 mm, kdes: 50.12 mm, Fy: 300 MPa, L: 7900 mm,
          P: -1400 kN, Mx: 143 kN*m, My: 80.7 kN*m}
  expect: {status: pass, utilization: 0.5128446, Nb_x: 4294.461 kN, Nb_y: 1697.685 kN, web.class_compressed: 3}
- name: imperfection factor for lateral-torsional buckling
  given: {d: 300 mm, bf: 149.6 mm, tf: 16 mm, tw: 4.3 mm, kdes: 31 mm, Fy: 355 MPa, L: 1500 mm, P: 2660 kN}
  expect: {status: fail, utilization: 1.459618, section_class: 4, moment_capacity_y: 42.41648 kN*m,
           web.limit_3: 34.17189}
- name: the web is not Class 4 in bending alone
  given: {d: 200 mm, bf: 56 mm, tf: 1.6 mm, tw: 1.9 mm, kdes: 11.6 mm, Fy: 420 MPa, L: 2700 mm, Ky: 0.7,
          P: 100 kN}
  expect: {status: out-of-scope}
  broken: [flange_range, web_range]
- name: the web can buckle in shear
  given: {d: 900 mm, bf: 350 mm, tf: 40.12 mm, tw: 19 mm, kdes: 50.12 mm, Fy: 460 MPa, L: 4700 mm, P: -8130 kN,
          Fu: 580 MPa, Ae_net: 30000 mm^2, My: 88.6 kN*m}
  expect: {status: pass, utilization: 0.6489464, section_class: 1, shear_capacity_y: 4914.182 kN}
- name: class of the flanges
  given: {d: 300 mm, bf: 210 mm, tf: 12 mm, tw: 14 mm, kdes: 20 mm, Fy: 420 MPa, L: 6400 mm, sway_y: yes,
          analysis: second-order, P: -1450 kN, Fu: 520 MPa, Ae_net: 6700 mm^2, Mx: 127 kN*m, Mx2: -69.9 kN*m,
          Vx: 695 kN, My: 48.1 kN*m}
  expect: {status: fail, utilization: 1.401706, eq_6_61: 0.7250076}
- name: class of the web in uniform compression, case 2
  given: {d: 300 mm, bf: 120 mm, tf: 7.2 mm, tw: 8.565 mm, kdes: 17.2 mm, Fy: 355 MPa, L: 3600 mm, P: 151 kN,
          Mx: 12.3 kN*m, My: 2.39 kN*m}
  expect: {status: pass, utilization: 0.9182551}
  broken: [web_class_holds]
- name: class of the flanges, case 2
  given: {d: 900 mm, bf: 380 mm, tf: 22.81 mm, tw: 29 mm, kdes: 30.81 mm, Fy: 355 MPa, L: 9800 mm, Kx: 1.005,
          My: 693 kN*m, My2: -485 kN*m}
  expect: {status: fail, utilization: 1.06824, section_class: 2, eq_6_61: 0.2563776}
- name: the axial force alone takes the whole capacity
  given: {d: 500 mm, bf: 280 mm, tf: 19 mm, tw: 18.26 mm, kdes: 34 mm, Fy: 460 MPa, L: 1300 mm, Cb: 1.13,
          P: 8760 kN, Mx: 1110 kN*m, Mx2: -610 kN*m, Vy: 0 kN}
  expect: {status: fail, utilization: 1.68026, section_class: 2}
- name: the flanges are not Class 4
  given: {d: 200 mm, bf: 69 mm, tf: 2.022 mm, tw: 2.8 mm, kdes: 12.022 mm, Fy: 355 MPa, L: 700 mm, Kx: 2,
          sway_x: yes, analysis: second-order, P: 240 kN, Mx: 13.1 kN*m, My: 0.304 kN*m, My2: 0.152 kN*m}
  expect: {status: out-of-scope}
  broken: [flange_range]
- name: K is above 1 on an axis that sways
  given: {d: 300 mm, bf: 97 mm, tf: 3 mm, tw: 3.6 mm, kdes: 11 mm, Fy: 355 MPa, L: 4000 mm, Ly: 1000 mm,
          Lb: 2000 mm, Kx: 2, sway_y: yes, Ky: 1.005, P: 100 kN}
  expect: {status: out-of-scope}
  broken: [flange_range]
- name: correction factor for the moment diagram
  given: {d: 900 mm, bf: 500 mm, tf: 43 mm, tw: 11 mm, kdes: 53 mm, Fy: 235 MPa, L: 42130 mm, Lb: 42000 mm,
          Cb: 0.9, P: 433 kN}
  expect: {status: pass, utilization: 0.4762596, chi_LT: 0.3175209, eq_6_61: 0.06893237, kc: 1, kxx: 1.041359}
- name: shear along x, the Eurocode's y
  given: {d: 500 mm, bf: 310 mm, tf: 42 mm, tw: 8.6 mm, kdes: 50 mm, Fy: 460 MPa, L: 5517 mm, Lx: 5500 mm,
          Lz: 11000 mm, P: 842 kN, Mx: 514 kN*m, Vx: 4530 kN, My: 167 kN*m, My2: 83.5 kN*m}
  expect: {status: pass, utilization: 0.6550282, moment_capacity_y: 618.9558 kN*m}
- name: equivalent uniform moment factor for lateral-torsional buckling
  given: {d: 300 mm, bf: 180 mm, tf: 23 mm, tw: 17 mm, kdes: 31 mm, Fy: 460 MPa, L: 5700 mm, Ky: 1.2,
          analysis: second-order, P: 463 kN, Mx: 199 kN*m, Mx2: -109 kN*m}
  expect: {status: pass, utilization: 0.6960558, Nb_x: 5203.956 kN}
- name: there is a moment
  given: {d: 200 mm, bf: 60 mm, tf: 2.261 mm, tw: 2.6 mm, kdes: 10.261 mm, Fy: 275 MPa, L: 570 mm, P: 183 kN,
          My: 0.147 kN*m}
  expect: {status: fail, utilization: 1.385599}
- name: shear along y, the Eurocode's z
  given: {d: 900 mm, bf: 720 mm, tf: 70 mm, tw: 10 mm, kdes: 80 mm, Fy: 460 MPa, L: 26000 mm, Lb: 13000 mm,
          Vy: 741 kN}
  expect: {status: pass, utilization: 0.5443449}
- name: buckling curve, major axis, case 4
  given: {d: 900 mm, bf: 780 mm, tf: 110 mm, tw: 16 mm, kdes: 120 mm, Fy: 460 MPa, L: 24000 mm, Ly: 12000 mm,
          P: -35800 kN, Fu: 580 MPa, Ae_net: 110000 mm^2, Mx: 14100 kN*m, Vy: 1400 kN}
  expect: {status: pass, utilization: 0.7793452, Nb_x: 48834.47 kN, Nb_y: 54170.22 kN}
- name: share of the area outside the flanges
  given: {d: 600 mm, bf: 170 mm, tf: 24 mm, tw: 29 mm, kdes: 32 mm, Fy: 355 MPa, L: 2400 mm, P: 2840 kN,
          Mx: 1010 kN*m, Vx: 183 kN, My: 62.8 kN*m}
  expect: {status: fail, utilization: 2.017137, MN_x: 1450.072 kN*m}
- name: interaction factor, major-axis moment in minor-axis buckling, case 2
  given: {d: 200 mm, bf: 100.5 mm, tf: 9.2 mm, tw: 1.6 mm, kdes: 17.2 mm, Fy: 235 MPa, L: 570 mm, Lb: 1140 mm,
          P: -143 kN, My: 6.46 kN*m}
  expect: {status: pass, utilization: 0.6005401, kyx: 0.8278726}
- name: interaction factor, major-axis moment in minor-axis buckling, case 3
  given: {d: 600 mm, bf: 180 mm, tf: 14 mm, tw: 17 mm, kdes: 24 mm, Fy: 355 MPa, L: 900 mm, P: 1470 kN,
          Mx: 808 kN*m, Mx2: -566 kN*m, My: 8.81 kN*m, Vy: 1590 kN}
  expect: {status: fail, utilization: 1.122808}
- name: class of the web in bending
  given: {d: 200 mm, bf: 160 mm, tf: 14 mm, tw: 1.6 mm, kdes: 24 mm, Fy: 355 MPa, L: 730 mm, P: 304 kN,
          Mx: 7.64 kN*m, Mx2: -4.2 kN*m}
  expect: {status: pass, utilization: 0.2358107}
- name: buckling lengths by the Eurocode's letters
  given: {d: 300 mm, bf: 300 mm, tf: 19 mm, tw: 11 mm, kdes: 46 mm, Fy: 355 MPa, L: 6000 mm, Ly: 3000 mm,
          Lz: 6000 mm, P: 1000 kN}
  expect: {status: pass}
  broken: [lengths_by_letter]
