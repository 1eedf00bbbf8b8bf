- name: beam, 25 ft, LRFD
  origin: published
  source: "AISC Design Examples v16, F.2-1B"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 50 ksi, L: 25 ft, Lb: 0 ft, loads: factored}
  expect: {moment_capacity_x: 191 kip-ft}
  tolerance: 0.01
- name: beam, 25 ft, LRFD (2)
  origin: published
  source: "AISC Design Examples v16, F.2-2B"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 50 ksi, L: 25 ft, Lb: 5 ft, loads: factored}
  expect: {moment_capacity_x: 173 kip-ft}
  tolerance: 0.01
- name: beam, 25 ft, ASD
  origin: published
  source: "AISC Design Examples v16, F.2-2B"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 50 ksi, L: 25 ft, Lb: 5 ft, loads: service}
  expect: {moment_capacity_x: 115 kip-ft}
  tolerance: 0.01
- name: shear, 10 ft, ASD
  origin: published
  source: "AISC Design Examples v16, G.2B"
  given: {d: 15 in, bf: 3.4 in, tf: 0.65 in, tw: 0.4 in, kdes: 1.44 in, A: 10 in^2, Ix: 315 in^4, Iy: 8.07 in^4, Sx: 42 in^3, Sy: 3.09 in^3, Zx: 50.8 in^3, Zy: 6.19 in^3, J: 1.01 in^4, Cw: 358 in^6, ro: 5.94 in, H: 0.92, Fy: 50 ksi, L: 10 ft, loads: service}
  expect: {shear_capacity_y: 108 kip}
  tolerance: 0.01
- name: 12 by 3.8 in, 36 ksi, compression, bending about x
  origin: computed
  given: {d: 12 in, bf: 3.8 in, tf: 0.3666 in, tw: 0.3202 in, kdes: 0.67 in, A: 6.39 in^2, Ix: 132 in^4, Iy: 8.14 in^4, Sx: 22.1 in^3, Sy: 2.83 in^3, Zx: 26.4 in^3, Zy: 5.02 in^3, J: 0.244 in^4, Cw: 195 in^6, ro: 5.1 in, H: 0.846, Fy: 36 ksi, L: 1.82 in, loads: factored, Lx: 0.86 in, Kx: 0.8, P: 62.1 kip, Mx: -110 kip*in, Mx2: -10 kip*in}
  expect: {status: pass, utilization: 0.4143044, axial_capacity: 207.0052 kip, moment_capacity_x: 855.36 kip*in, moment_capacity_y: 146.7072 kip*in, shear_capacity_x: 54.16295 kip, shear_capacity_y: 74.69626 kip}
- name: 10 by 3.8 in, 50 ksi, tension, bending about y, shear, second-order forces
  origin: computed
  given: {d: 10 in, bf: 3.8 in, tf: 0.4904 in, tw: 0.1099 in, kdes: 0.79 in, A: 4.72 in^2, Ix: 91.1 in^4, Iy: 7.15 in^4, Sx: 18.2 in^3, Sy: 3.13 in^3, Zx: 20 in^3, Zy: 5.12 in^3, J: 0.291 in^4, Cw: 122 in^6, ro: 5.55 in, H: 0.675, Fy: 50 ksi, L: 1.8 in, loads: factored, Lz: 2.8 in, Kx: 0.8, analysis: second-order, Fu: 62 ksi, Ae_net: 3.3 in^2, P: -23.3 kip, Vx: 88 kip, My: 52 kip*in}
  expect: {status: pass, utilization: 0.87449, axial_capacity: 193.3608 kip, tension_capacity: 153.45 kip, moment_capacity_x: 900 kip*in, moment_capacity_y: 225.36 kip*in, shear_capacity_x: 100.6301 kip, shear_capacity_y: 23.70961 kip}
- name: 12 by 3.1 in, 36 ksi, compression, bending about x and y, shear
  origin: computed
  given: {d: 12 in, bf: 3.1 in, tf: 0.6462 in, tw: 0.1597 in, kdes: 0.95 in, A: 5.72 in^2, Ix: 146 in^4, Iy: 5.8 in^4, Sx: 24.3 in^3, Sy: 2.92 in^3, Zx: 27.3 in^3, Zy: 5.05 in^3, J: 0.536 in^4, Cw: 134 in^6, ro: 5.65 in, H: 0.829, Fy: 36 ksi, L: 1.16 in, loads: factored, Lx: 0.46 in, Cb: 1.67, P: 77.23 kip, Mx: 360 kip*in, Vx: 38 kip, My: -33 kip*in, My2: 5.6 kip*in}
  expect: {status: fail, utilization: 1.005585, axial_capacity: 171.613 kip, moment_capacity_x: 884.52 kip*in, moment_capacity_y: 151.3728 kip*in, shear_capacity_x: 77.88519 kip, shear_capacity_y: 37.25482 kip}
- name: 24 by 9.3 in, 50 ksi, compression, bending about y, shear, sway
  origin: computed
  given: {d: 24 in, bf: 9.3 in, tf: 1.645 in, tw: 0.3161 in, kdes: 1.9 in, A: 37.1 in^2, Ix: 4060 in^4, Iy: 329 in^4, Sx: 339 in^3, Sy: 60.5 in^3, Zx: 376 in^3, Zy: 97.3 in^3, J: 26.3 in^4, Cw: 31900 in^6, ro: 13.5 in, H: 0.652, Fy: 50 ksi, L: 13.5 in, loads: service, Lz: 38 in, Kx: 1.2, sway_x: yes, P: 205.1 kip, Vx: 140 kip, My: -970 kip*in, My2: 260 kip*in, Vy: 67 kip}
  expect: {status: pass, utilization: 0.5131967, axial_capacity: 1020.603 kip, moment_capacity_x: 11257.49 kip*in, moment_capacity_y: 2898.204 kip*in, shear_capacity_x: 549.6467 kip, shear_capacity_y: 130.5542 kip}
- name: 18 by 5.7 in, 36 ksi, compression, bending about y
  origin: computed
  given: {d: 18 in, bf: 5.7 in, tf: 0.194 in, tw: 0.195 in, kdes: 0.49 in, A: 5.65 in^2, Ix: 264 in^4, Iy: 16.2 in^4, Sx: 29.3 in^3, Sy: 3.58 in^3, Zx: 34.8 in^3, Zy: 6.2 in^3, J: 0.071 in^4, Cw: 920 in^6, ro: 7.62 in, H: 0.855, Fy: 36 ksi, L: 2.35 in, loads: factored, Ky: 0.8, P: 33.55 kip, My: -19 kip*in, My2: 21 kip*in}
  expect: {status: pass, utilization: 0.5463692, axial_capacity: 111.8344 kip, moment_capacity_y: 75.76617 kip*in, shear_capacity_x: 42.9935 kip, shear_capacity_y: 56.40135 kip}
- name: 18 by 7 in, 36 ksi, compression, bending about x and y, sway, second-order forces
  origin: computed
  given: {d: 18 in, bf: 7 in, tf: 1.236 in, tw: 0.1719 in, kdes: 1.5 in, A: 20 in^2, Ix: 1270 in^4, Iy: 97.6 in^4, Sx: 141 in^3, Sy: 24.7 in^3, Zx: 155 in^3, Zy: 38.7 in^3, J: 8.35 in^4, Cw: 5550 in^6, ro: 10.4 in, H: 0.638, Fy: 36 ksi, L: 6.28 in, loads: service, Ky: 1.2, sway_y: yes, analysis: second-order, P: 182.9 kip, Mx: 870 kip*in, My: 150 kip*in, My2: -75 kip*in}
  expect: {status: pass, utilization: 0.8412217, axial_capacity: 406.4877 kip, moment_capacity_x: 3341.317 kip*in, moment_capacity_y: 834.2515 kip*in, shear_capacity_x: 223.8122 kip, shear_capacity_y: 33.08882 kip}
- name: plates that meet squarely
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
  broken: []
- name: kdes below tf
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, kdes: 0.49 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: fillets that leave no web
  origin: computed
  given: {d: 3 in, bf: 2.8 in, tf: 0.5 in, tw: 0.3 in, kdes: 1.5 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: a short web
  origin: computed
  given: {d: 3.01 in, bf: 2.31 in, tf: 0.5 in, tw: 0.3 in, kdes: 1.5 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
- name: flanges with no outstand
  origin: computed
  given: {d: 12 in, bf: 0.3 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: kdes and a fillet that disagree
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, kdes: 1 in, fillet: 0.4 in, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
  broken: [fillet_agrees]
- name: equal moduli and inertias
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Sx: 30 in^3, Zx: 30 in^3, Sy: 3 in^3, Zy: 3 in^3, Ix: 5 in^4, Iy: 5 in^4, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
  broken: []
- name: the moduli the other way round
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Sx: 34 in^3, Zx: 30 in^3, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: y as the major axis
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Ix: 4 in^4, Iy: 5 in^4, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: out-of-scope}
  broken: [major_axis]
- name: the largest Iy for these plates
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Sy: 3 in^3, Iy: 21.432333333 in^4, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: computed}
- name: an Iy that is too large for these plates
  origin: computed
  given: {d: 12 in, bf: 4 in, tf: 0.5 in, tw: 0.3 in, fillet: 0.4 in, Sy: 3 in^3, Iy: 21.43255 in^4, Fy: 50 ksi, L: 60 in, loads: service}
  expect: {status: invalid}
- name: flanges and a web that are just compact
  origin: computed
  given: {d: 20.8 in, bf: 3.8 in, tf: 0.5 in, tw: 0.25 in, kdes: 1 in, Fy: 72.5 ksi, L: 60 in, loads: service, Mx: 1 kip*ft}
  expect: {status: pass}
  broken: []
- name: a flange that is not compact
  origin: computed
  given: {d: 20.8 in, bf: 3.81 in, tf: 0.5 in, tw: 0.25 in, kdes: 1 in, Fy: 72.5 ksi, L: 60 in, loads: service, Mx: 1 kip*ft}
  expect: {status: out-of-scope}
  broken: [compact_in_flexure]
- name: a web that is not compact
  origin: computed
  given: {d: 20.9 in, bf: 3.8 in, tf: 0.5 in, tw: 0.25 in, kdes: 1 in, Fy: 72.5 ksi, L: 60 in, loads: service, Mx: 1 kip*ft}
  expect: {status: out-of-scope}
  broken: [compact_in_flexure]
- name: a section from its plates, with the plastic axis in the web
  origin: computed
  given: {d: 12 in, bf: 3 in, tf: 0.5 in, tw: 0.42 in, Fy: 36 ksi, L: 60 in, loads: service}
  expect: {A: 7.62 in^2, x: 0.717874 in, eo: 0.6745568 in, Ix: 145.835 in^4, Iy: 5.344742 in^4, Sx: 24.30583 in^3, Sy: 2.342001 in^3, Zx: 29.955 in^3, Zy: 4.260525 in^3, J: 0.508531 in^4, Cw: 125.5209 in^6, ro: 4.666768 in, H: 0.9109744}
- name: a section from its plates, with the plastic axis in the flanges
  origin: computed
  given: {d: 6 in, bf: 3.5 in, tf: 0.5 in, tw: 0.3 in, Fy: 36 ksi, L: 60 in, loads: service}
  expect: {A: 5 in^2, x: 1.27 in, eo: 1.288782 in, Ix: 29.66667 in^4, Iy: 6.272167 in^4, Sx: 9.888889 in^3, Sy: 2.812631 in^3, Zx: 11.5 in^3, Zy: 4.9 in^3, J: 0.3235417 in^4, Cw: 33.71685 in^6, ro: 3.706094 in, H: 0.5233125}
