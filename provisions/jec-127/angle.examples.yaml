- name: at the knee of the curve
  origin: published
  source: Wakabayashi and Nonaka (1965), section 3, footnote
  given: {L: 177 cm, r_min: 1.77 cm, A: 12.22 cm^2, Fy: 2300 kgf/cm^2}
  expect: {status: computed, allowable_stress: 950 kgf/cm^2}
- name: a short web member
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, L: 70.8 cm, Fy: 2300 kgf/cm^2, P: 14000 kgf}
  expect: {status: pass, utilization: 0.83625025, allowable_stress: 1370 kgf/cm^2, axial_capacity: 16741.4 kgf, governing: compression}
  broken: []
- name: just under the knee
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 199.8 cm, Fy: 2300 kgf/cm^2, P: 12000 kgf}
  expect: {status: fail, utilization: 1.0325944, allowable_stress: 950.9995 kgf/cm^2}
- name: just past the knee, with no force
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 200.2 cm, Fy: 2300 kgf/cm^2, P: 0 kgf}
  expect: {status: pass, utilization: 0, allowable_stress: 949.05047 kgf/cm^2}
- name: slenderness exactly 220
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 440 cm, Fy: 2300 kgf/cm^2, P: 3000 kgf}
  expect: {status: pass, utilization: 0.75458696, allowable_stress: 325.34247 kgf/cm^2}
  broken: []
- name: slenderness just over 220
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 440.2 cm, Fy: 2300 kgf/cm^2}
  expect: {status: out-of-scope}
  broken: [slenderness_range]
- name: too slender for compression, but in tension
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 600 cm, Fy: 2300 kgf/cm^2, P: -14000 kgf, A_net: 10.5 cm^2}
  expect: {status: pass, utilization: 0.91954023, governing: tension}
  broken: []
- name: tension with no holes
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, P: -18000 kgf, A_net: 12.22 cm^2}
  expect: {status: fail, utilization: 1.0158587}
- name: steel just weaker than SS41
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2299 kgf/cm^2, P: 9000 kgf}
  expect: {status: out-of-scope}
  broken: [weaker_steel]
- name: the strongest steel without a caution
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2500 kgf/cm^2}
  expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
  broken: []
- name: stronger steel gets no credit
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2501 kgf/cm^2}
  expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
  broken: [stronger_steel]
- name: a net area above the area
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, A_net: 12.3 cm^2}
  expect: {status: invalid}
- name: an offset ex changes nothing, and says so
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, ex: 1 cm}
  expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
  broken: [load_position]
- name: nor does an offset ey
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, ey: -1 cm}
  expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
  broken: [load_position]
- name: offsets of zero need no caution
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 120 cm, Fy: 2300 kgf/cm^2, ex: 0 cm, ey: 0 cm}
  expect: {status: computed, allowable_stress: 1270 kgf/cm^2}
  broken: []
