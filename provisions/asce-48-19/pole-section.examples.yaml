- name: eight sides, on the yield limit
  origin: computed
  given: {sides: 8, D: 20.9687337522 in, t: 0.25 in, Fy: 72.5 ksi, P: 5 kip, Mx: 6000 kip*in, V: 40 kip, T: -1500 kip*in}
  expect: {status: fail, utilization: 1.0192569, governing: compression, Fa: 72.5 ksi, tau: 13.302534 ksi, lambda_1: 1.53, lambda_2: 2.06}
  broken: []
- name: eight sides, just past the yield limit
  origin: computed
  given: {sides: 8, D: 20.9711479657 in, t: 0.25 in, Fy: 72.5 ksi}
  expect: {status: computed, Fa: 72.388387 ksi}
- name: eight sides, at the end of the formulas
  origin: computed
  given: {sides: 8, D: 27.3663996924 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in, My: -5000 kip*in}
  expect: {status: fail, utilization: 1.1301508, governing: compression, Fa: 61.807062 ksi, Fb: 61.807062 ksi, axial_capacity: 1388.4314 kip, moment_capacity: 9109.9613 kip*in}
  broken: []
- name: eight sides, past the end
  origin: computed
  given: {sides: 8, D: 27.3784707603 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in}
  expect: {status: out-of-scope}
  broken: [flat_range]
- name: twelve sides, on the yield limit
  origin: computed
  given: {sides: 12, D: 28.8109581934 in, t: 0.25 in, Fy: 72.5 ksi, P: 5 kip, Mx: 6000 kip*in, V: 40 kip, T: -1500 kip*in}
  expect: {status: pass, utilization: 0.55325886, governing: compression, Fa: 72.5 ksi, tau: 8.1499944 ksi, lambda_1: 1.41, lambda_2: 2.2}
  broken: []
- name: twelve sides, just past the yield limit, capped at Fy
  origin: computed
  given: {sides: 12, D: 28.8146902442 in, t: 0.25 in, Fy: 72.5 ksi}
  expect: {status: computed, Fa: 72.5 ksi}
- name: twelve sides, at the end of the formulas
  origin: computed
  given: {sides: 12, D: 43.5525588833 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in, My: -5000 kip*in}
  expect: {status: pass, utilization: 0.5121852, governing: compression, Fa: 54.2445 ksi, Fb: 54.2445 ksi, axial_capacity: 1888.1782 kip, moment_capacity: 20101.382 kip*in}
  broken: []
- name: twelve sides, past the end
  origin: computed
  given: {sides: 12, D: 43.5712191373 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in}
  expect: {status: out-of-scope}
  broken: [flat_range]
- name: sixteen sides, on the yield limit
  origin: computed
  given: {sides: 16, D: 34.1722388004 in, t: 0.25 in, Fy: 72.5 ksi, P: 5 kip, Mx: 6000 kip*in, V: 40 kip, T: -1500 kip*in}
  expect: {status: pass, utilization: 0.39847397, governing: compression, Fa: 72.5 ksi, tau: 6.2889774 ksi, lambda_1: 1.26, lambda_2: 2.42}
  broken: []
- name: sixteen sides, just past the yield limit, capped at Fy
  origin: computed
  given: {sides: 16, D: 34.1772661399 in, t: 0.25 in, Fy: 72.5 ksi}
  expect: {status: computed, Fa: 72.5 ksi}
- name: sixteen sides, at the end of the formulas
  origin: computed
  given: {sides: 16, D: 63.3308078547 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in, My: -5000 kip*in}
  expect: {status: pass, utilization: 0.29267866, governing: compression, Fa: 44.900613 ksi, Fb: 44.900613 ksi, axial_capacity: 2253.5713 kip, moment_capacity: 35177.249 kip*in}
  broken: []
- name: sixteen sides, past the end
  origin: computed
  given: {sides: 16, D: 63.3559445522 in, t: 0.25 in, Fy: 72.5 ksi, Mx: 9000 kip*in}
  expect: {status: out-of-scope}
  broken: [flat_range]
- name: four sides at an axial stress of 1 ksi
  origin: computed
  given: {sides: 4, D: 11.25 in, t: 0.25 in, Fy: 65 ksi, P: 11 kip, Mx: 1000 kip*in, V: -20 kip, T: 200 kip*in, orientation: flat}
  expect: {status: pass, utilization: 0.46869104, governing: compression, Fa: 62.629207 ksi, tau: 7.4754621 ksi}
- name: four sides just above 1 ksi take the curve for twelve
  origin: computed
  given: {sides: 4, D: 11.25 in, t: 0.25 in, Fy: 65 ksi, P: 11.005 kip, Mx: 1000 kip*in}
  expect: {status: pass, utilization: 0.61514174, governing: compression, Fa: 59.891851 ksi}
- name: eight sides above 1 ksi reach further
  origin: computed
  given: {sides: 8, D: 28.4527957955 in, t: 0.25 in, Fy: 72.5 ksi, P: 100 kip, Mx: 9000 kip*in}
  expect: {status: fail, utilization: 1.0957945, governing: compression, Fa: 55.400875 ksi}
- name: six sides in tension with shear
  origin: computed
  given: {sides: 6, D: 14 in, t: 0.25 in, Fy: 65 ksi, P: -400 kip, Mx: 300 kip*in, V: 30 kip, T: 400 kip*in}
  expect: {status: pass, utilization: 0.69233185, governing: tension, tau: 10.260551 ksi, Fv: 37.7 ksi}
- name: a slender polygon in tension, where shear alone loads the flats
  origin: computed
  given: {sides: 12, D: 43.5525588833 in, t: 0.25 in, Fy: 72.5 ksi, P: -50 kip, V: 300 kip}
  expect: {status: pass, utilization: 0.55834414, governing: compression, tau: 17.486265 ksi}
- name: round, on the yield limit in compression
  origin: computed
  given: {sides: 0, D: 16.375 in, t: 0.25 in, Fy: 58 ksi}
  expect: {status: computed, Fa: 58 ksi, Fb: 58 ksi}
- name: round, just past it, capped at Fy
  origin: computed
  given: {sides: 0, D: 16.3875 in, t: 0.25 in, Fy: 58 ksi}
  expect: {status: computed, Fa: 58 ksi}
- name: round, into Eq. 5.2-14
  origin: computed
  given: {sides: 0, D: 16.5 in, t: 0.25 in, Fy: 58 ksi}
  expect: {status: computed, Fa: 57.912121 ksi}
- name: round, on the yield limit in bending
  origin: computed
  given: {sides: 0, D: 25.875 in, t: 0.25 in, Fy: 58 ksi, P: 300 kip, Mx: 3000 kip*in}
  expect: {status: pass, utilization: 0.68795432, governing: round_interaction, Fa: 52.690338 ksi, Fb: 58 ksi, axial_capacity: 1060.4367 kip, moment_capacity: 7406.4566 kip*in}
- name: round, just past it, with shear
  origin: computed
  given: {sides: 0, D: 26 in, t: 0.25 in, Fy: 58 ksi, P: 20 kip, Mx: 5000 kip*in, V: 100 kip, T: 2000 kip*in}
  expect: {status: pass, utilization: 0.86611052, governing: compression, Fa: 52.646154 ksi, Fb: 57.916346 ksi, tau: 17.655313 ksi}
- name: round, at the end of the formulas, overloaded
  origin: computed
  given: {sides: 0, D: 51.75 in, t: 0.25 in, Fy: 58 ksi, P: -20 kip, Mx: 28000 kip*in}
  expect: {status: fail, utilization: 1.0958716, governing: round_interaction, Fa: 48.095169 ksi, Fb: 49.3 ksi}
  broken: []
- name: round, in tension, where shear alone loads the wall
  origin: computed
  given: {sides: 0, D: 50 in, t: 0.25 in, Fy: 58 ksi, P: -50 kip, V: 300 kip}
  expect: {status: pass, utilization: 0.53649681, governing: compression}
- name: round, past the end
  origin: computed
  given: {sides: 0, D: 51.7625 in, t: 0.25 in, Fy: 58 ksi, Mx: 1000 kip*in}
  expect: {status: out-of-scope}
  broken: [round_range]
- name: a thin flat of a corroded section, in compression
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: 20 kip, Mx: 2500 kip*in, My: 900 kip*in}
  expect: {status: pass, Fa: 59.590701 ksi, sigma_t: 0 ksi, utilization: 0.66487533}
- name: the same flat, bent toward its other corner
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: 5 kip, Mx: 900 kip*in, My: 2500 kip*in}
  expect: {status: pass, Fa: 62.369142 ksi, sigma_t: 0 ksi, utilization: 0.58970778}
- name: the same flat in tension
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: 20 kip, Mx: -2500 kip*in, My: -900 kip*in}
  expect: {status: pass, Fa: 59.590701 ksi, sigma_t: 36.820616 ksi, utilization: 0.56647102}
- name: the same flat on the side away from a small moment
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: 60 kip, Mx: -200 kip*in, My: -500 kip*in}
  expect: {status: pass, Fa: 59.590701 ksi, sigma_t: 3.321986 ksi, utilization: 0.064395229}
- name: the same flat in uplift
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: -60 kip, Mx: -200 kip*in, My: -500 kip*in}
  expect: {status: pass, Fa: 62.369142 ksi, sigma_t: 11.494218 ksi, utilization: 0.17683412}
- name: the last flat, unloaded
  origin: computed
  given: {sides: 8, D: 20 in, t: 0.2 in, Fy: 65 ksi, A_true: 15 in^2, x_centroid: 0 in, y_centroid: 0 in, Ix_true: 800 in^4, Iy_true: 800 in^4, flat: 8, Ixy_true: 0 in^4}
  expect: {status: computed}
- name: a flat that the polygon lacks
  origin: computed
  given: {sides: 8, D: 20 in, t: 0.2 in, Fy: 65 ksi, A_true: 15 in^2, x_centroid: 0 in, y_centroid: 0 in, Ix_true: 800 in^4, Iy_true: 800 in^4, flat: 9, Ixy_true: 0 in^4}
  expect: {status: invalid}
- name: inertias that no section has
  origin: computed
  given: {sides: 8, D: 20 in, t: 0.2 in, Fy: 65 ksi, A_true: 15 in^2, x_centroid: 0 in, y_centroid: 0 in, Ix_true: 800 in^4, Iy_true: 800 in^4, flat: 1, Ixy_true: 800 in^4}
  expect: {status: invalid}
