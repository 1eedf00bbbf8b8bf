- name: a short web member, which passes JEC-127
  origin: computed
  given: {A: 12.22 cm^2, r_min: 1.77 cm, L: 70.8 cm, Fy: 2300 kgf/cm^2, role: web, P: 14000 kgf}
  expect: {status: fail, utilization: 1.0792476, allowable_stress: 1061.5385 kgf/cm^2, ideal_limit: 1505.3269 kgf/cm^2, actual_limit: 1061.5385 kgf/cm^2, governing: compression}
  broken: []
- name: a web member just under 80
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 159.8 cm, Fy: 2300 kgf/cm^2, role: web}
  expect: {status: computed, allowable_stress: 1024.8162 kgf/cm^2, ideal_limit: 1407.9601 kgf/cm^2, actual_limit: 1024.8162 kgf/cm^2}
- name: a web member at exactly 80
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 160 cm, Fy: 2300 kgf/cm^2, role: web}
  expect: {status: computed, allowable_stress: 1130 kgf/cm^2, ideal_limit: 1689.0989 kgf/cm^2, actual_limit: 1228.7595 kgf/cm^2}
- name: a redundant at exactly 220
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 440 cm, Fy: 2300 kgf/cm^2, role: redundant, P: 3000 kgf}
  expect: {status: pass, utilization: 0.75458696, allowable_stress: 325.34247 kgf/cm^2, ideal_limit: 342.58131 kgf/cm^2, actual_limit: 336.07173 kgf/cm^2}
  broken: []
- name: a short post of stronger steel
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 80 cm, Fy: 3300 kgf/cm^2, role: post, P: 14000 kgf}
  expect: {status: pass, utilization: 0.83625025, allowable_stress: 1370 kgf/cm^2, ideal_limit: 1505.3269 kgf/cm^2, actual_limit: 1565.2595 kgf/cm^2}
  broken: [stronger_steel]
- name: a post just under 150
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 299.8 cm, Fy: 2300 kgf/cm^2, role: post, P: 6000 kgf}
  expect: {status: pass, utilization: 0.84657046, allowable_stress: 579.98523 kgf/cm^2, ideal_limit: 614.92835 kgf/cm^2, actual_limit: 579.98523 kgf/cm^2}
  broken: []
- name: a post at exactly 150
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 300 cm, Fy: 2300 kgf/cm^2, role: post, P: 0 kgf}
  expect: {status: fail, allowable_stress: 579.3489 kgf/cm^2, ideal_limit: 614.10872 kgf/cm^2, actual_limit: 579.3489 kgf/cm^2}
  broken: [post_slenderness]
- name: a slender post in tension
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 400 cm, Fy: 2300 kgf/cm^2, role: post, P: -14000 kgf, A_net: 10.5 cm^2}
  expect: {status: pass, utilization: 0.91954023, allowable_stress: 345.43615 kgf/cm^2, ideal_limit: 345.43615 kgf/cm^2, actual_limit: 351.22744 kgf/cm^2, governing: tension}
  broken: []
- name: a web member just over 220 in tension
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 440.2 cm, Fy: 2300 kgf/cm^2, role: web, P: -14000 kgf}
  expect: {status: pass, utilization: 0.79011231}
  broken: []
- name: a web member just over 220 in compression
  origin: computed
  given: {A: 12.22 cm^2, r_min: 2 cm, L: 440.2 cm, Fy: 2300 kgf/cm^2, role: web, P: 1000 kgf}
  expect: {status: out-of-scope}
  broken: [slenderness_range]
