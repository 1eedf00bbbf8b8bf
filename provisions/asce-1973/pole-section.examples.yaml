- name: stocky round tube
  origin: computed
  given: {sides: 0, D: 15 in, t: 0.25 in, Fy: 50 ksi, P: 50 kip, Mx: 1200 kip*in, My: -500 kip*in}
  expect: {status: pass, utilization: 0.70509797, governing: round_interaction, Fa: 50 ksi, Fb: 50 ksi, axial_capacity: 579.23115 kip, moment_capacity: 2100.9196 kip*in}
  broken: []
- name: round, on the limit of Eq. 8a
  origin: computed
  given: {sides: 0, D: 19 in, t: 0.25 in, Fy: 50 ksi}
  expect: {status: computed, Fa: 50 ksi, D_t_axial: 76, D_t_bending: 120, D_t_max: 240}
  broken: []
- name: round, just into Eq. 8b
  origin: computed
  given: {sides: 0, D: 19.1 in, t: 0.25 in, Fy: 50 ksi}
  expect: {status: computed, Fa: 49.934555 ksi, Fb: 50 ksi}
  broken: [manufactured_tube]
- name: round, on the limit of Eq. 9a
  origin: computed
  given: {sides: 0, D: 30 in, t: 0.25 in, Fy: 50 ksi}
  expect: {status: computed, Fa: 45.416667 ksi, Fb: 50 ksi}
- name: round, just into Eq. 9b, overloaded
  origin: computed
  given: {sides: 0, D: 30.1 in, t: 0.25 in, Fy: 50 ksi, P: 200 kip, Mx: 8000 kip*in}
  expect: {status: fail, utilization: 1.1109976, governing: round_interaction, Fa: 45.390365 ksi, Fb: 49.950166 ksi, axial_capacity: 1064.1379 kip, moment_capacity: 8666.9003 kip*in}
- name: round, at the end of the formulas, where tension earns no credit
  origin: computed
  given: {sides: 0, D: 60 in, t: 0.25 in, Fy: 50 ksi, P: -20 kip, Mx: 20000 kip*in}
  expect: {status: pass, utilization: 0.67412603, governing: round_interaction, Fa: 41.458333 ksi, Fb: 42.5 ksi}
  broken: [manufactured_tube]
- name: round, past the end of the formulas
  origin: computed
  given: {sides: 0, D: 60.1 in, t: 0.25 in, Fy: 50 ksi, Mx: 100 kip*in}
  expect: {status: out-of-scope}
  broken: [round_range, manufactured_tube]
- name: round, yielding in tension
  origin: computed
  given: {sides: 0, D: 15 in, t: 0.25 in, Fy: 50 ksi, P: -300 kip, Mx: 600 kip*in, orientation: flat}
  expect: {status: pass, utilization: 0.80351717, governing: tension}
- name: twelve sides, on the limit of Eq. 11
  origin: computed
  given: {sides: 12, D: 30.4903810568 in, t: 0.25 in, Fy: 64 ksi, P: 20 kip, Mx: 8000 kip*in}
  expect: {status: pass, utilization: 0.70620577, governing: compression, Fa: 64 ksi, Fb: 64 ksi, axial_capacity: 1555.7541 kip, moment_capacity: 11538.18 kip*in, w_t_yield: 30, w_t_elastic: 48.125}
  broken: []
- name: twelve sides, where Eq. 12a is capped
  origin: computed
  given: {sides: 12, D: 30.5183714378 in, t: 0.25 in, Fy: 64 ksi}
  expect: {status: computed, Fa: 64 ksi}
  broken: [plate_behaviour]
- name: eight sides in Eq. 12a, with tight bends
  origin: computed
  given: {sides: 8, D: 24 in, t: 0.25 in, Fy: 65 ksi, bend_radius: 0.5 in, P: 30 kip, Mx: 3000 kip*in, My: 4000 kip*in}
  expect: {status: pass, utilization: 0.79368577, governing: compression, Fa: 57.70781 ksi, Fb: 57.70781 ksi, axial_capacity: 1135.4095 kip, moment_capacity: 6516.6653 kip*in}
  broken: []
- name: a bend radius counts up to 4t
  origin: computed
  given: {sides: 8, D: 24 in, t: 0.25 in, Fy: 65 ksi, bend_radius: 2 in}
  expect: {status: computed, Fa: 59.331907 ksi}
- name: on the end of Eq. 12a
  origin: computed
  given: {sides: 6, D: 23.3387362786 in, t: 0.25 in, Fy: 64 ksi}
  expect: {status: computed, Fa: 46.71088 ksi}
- name: just into Eq. 12b
  origin: computed
  given: {sides: 6, D: 23.3712122312 in, t: 0.25 in, Fy: 64 ksi}
  expect: {status: computed, Fa: 46.486803 ksi, Fb: 46.486803 ksi}
- name: a square bent about a flat
  origin: computed
  given: {sides: 4, D: 12 in, t: 0.375 in, Fy: 50 ksi, orientation: flat, P: 10 kip, Mx: -2000 kip*in}
  expect: {status: pass, utilization: 0.62190627, governing: compression, Fa: 50 ksi, Fb: 50 ksi, axial_capacity: 871.875 kip, moment_capacity: 2316.7242 kip*in}
- name: a skew moment past the first corner
  origin: computed
  given: {sides: 12, D: 24 in, t: 0.25 in, Fy: 65 ksi, orientation: flat, P: 10 kip, Mx: -3000 kip*in, My: -2500 kip*in}
  expect: {status: pass, utilization: 0.54729319, governing: compression}
- name: a polygon wholly in tension
  origin: computed
  given: {sides: 8, D: 16 in, t: 0.25 in, Fy: 65 ksi, P: -400 kip, Mx: 200 kip*in}
  expect: {status: pass, utilization: 0.53391748, governing: tension}
- name: shear and torsion go unchecked
  origin: computed
  given: {sides: 8, D: 16 in, t: 0.25 in, Fy: 65 ksi, P: 5 kip, Mx: 2000 kip*in, V: 10 kip, T: 50 kip*in}
  expect: {status: partial, utilization: 0.62865799, governing: compression}
- name: sixteen sides
  origin: computed
  given: {sides: 16, D: 30 in, t: 0.25 in, Fy: 65 ksi, Mx: 2000 kip*in}
  expect: {status: out-of-scope}
  broken: [tested_sides]
- name: a solid bar
  origin: computed
  given: {sides: 0, D: 0.5 in, t: 0.25 in, Fy: 50 ksi}
  expect: {status: invalid}
- name: a round tube that is barely hollow
  origin: computed
  given: {sides: 0, D: 0.51 in, t: 0.25 in, Fy: 50 ksi}
  expect: {status: computed, axial_capacity: 10.210176 kip}
- name: bends that meet
  origin: computed
  given: {sides: 4, D: 2.5 in, t: 0.25 in, Fy: 50 ksi}
  expect: {status: invalid}
- name: bends that almost meet
  origin: computed
  given: {sides: 4, D: 2.51 in, t: 0.25 in, Fy: 50 ksi, bend_radius: 2 in}
  expect: {status: computed, axial_capacity: 113 kip}
- name: tight bends that meet
  origin: computed
  given: {sides: 4, D: 1.5 in, t: 0.25 in, Fy: 50 ksi, bend_radius: 0.5 in}
  expect: {status: invalid}
- name: service forces cannot be factored afterward
  origin: computed
  given: {sides: 0, D: 15 in, t: 0.25 in, Fy: 50 ksi, Mx: 500 kip*in, loads: service, load_factor: 1.001}
  expect: {status: invalid}
- name: a thin flat of a corroded section, in compression
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: 20 kip, Mx: 2500 kip*in, My: 900 kip*in}
  expect: {status: pass, Fa: 59.641259 ksi, sigma_t: 0 ksi, utilization: 0.66431172}
- name: the same flat, bent toward its other corner
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: 5 kip, Mx: 900 kip*in, My: 2500 kip*in}
  expect: {status: pass, Fa: 59.641259 ksi, sigma_t: 0 ksi, utilization: 0.61667994}
- name: the same flat in tension
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: 20 kip, Mx: -2500 kip*in, My: -900 kip*in}
  expect: {status: pass, Fa: 59.641259 ksi, sigma_t: 36.820616 ksi, utilization: 0.56647102}
- name: the same flat on the side away from a small moment
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: 60 kip, Mx: -200 kip*in, My: -500 kip*in}
  expect: {status: pass, Fa: 59.641259 ksi, sigma_t: 3.321986 ksi, utilization: 0.064340641}
- name: the same flat in uplift
  origin: computed
  source: The corner stresses are those of the sectionproperties package
  given: {sides: 8, D: 20 in, t: 0.21 in, Fy: 65 ksi, flat: 2, A_true: 15.635762 in^2, x_centroid: -0.14277482 in, y_centroid: -0.39472745 in, Ix_true: 786.24211 in^4, Iy_true: 824.77812 in^4, Ixy_true: -15.470963 in^4, P: -60 kip, Mx: -200 kip*in, My: -500 kip*in}
  expect: {status: pass, Fa: 59.641259 ksi, sigma_t: 11.494218 ksi, utilization: 0.17683412}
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
