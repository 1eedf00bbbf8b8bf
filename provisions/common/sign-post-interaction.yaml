format: 1
title: AASHO interaction check of a sign post
source:
  document: >-
    Gunderson, Cetiner and Olson, "Buckling Stress Formulas for Overhead Sign Bridge Supports"
  short: Gunderson 1971
  year: 1971
  status: theory
  evidence: primary
abstract: yes
extends: common/sign-post-buckling
basis: service
required: [F_critical, FS]
note: >-
  The lesser of the buckling stress and the basic allowable stress enters AASHO's interaction
  formula. The paper does not give AASHO's basic allowable stresses, so they are inputs.
not_checked:
  - second-order moments
  - torsion
  - local buckling of the flanges and the web
  - sections above the support of a tapered post
  - the net section in tension
  - deflection and fatigue
  - the base plate, anchor bolts, brace and other connections

steps:
  E:
    title: Modulus of elasticity
    unit: psi
    clause: Text before Eq. 21
    expr: 30e6[psi]
  Fb:
    title: Allowable bending stress
    symbol: F_b
    unit: psi
    clause: Text before Eq. 24
    expr: min(F_buckling, Fb_basic)
  P_euler_x:
    title: Euler load, strong axis
    symbol: P_{ex}
    when: P > 0
    unit: lbf
    clause: Eq. 3
    expr: pi^2 * E * Ix / (2 * L)^2
  P_euler_y:
    title: Euler load, weak axis
    symbol: P_{ey}
    when: P > 0
    unit: lbf
    clause: Eq. 3
    cases:
      - {when: tip == 'braced', expr: pi^2 * E * Iy / L^2}
      - {when: tip == 'free', expr: pi^2 * E * Iy / (2 * L)^2}
  axial_capacity:
    title: Allowable axial force
    symbol: P_a
    unit: lbf
    clause: Eq. 25
    when: given(Fa_column)
    expr: A * Fa_column
  moment_capacity_y:
    title: Allowable moment, weak axis
    symbol: M_{cy}
    unit: lbf*in
    clause: Eq. 25
    when: given(Fb_basic)
    expr: Sy * Fb_basic
  axial_term:
    title: Axial term, fa/Fa
    symbol: u_a
    clause: Eq. 25
    cases:
      - when: P != 0 and Fa_column != 0  # reading Fa_column asks for it where it is missing
        expr: abs(P) / axial_capacity
        note: A tension is also set against Fa_column, which is on the safe side.
      - otherwise: 0
  bending_term:
    title: Bending terms, fb/Fb on each axis
    symbol: u_b
    clause: Eq. 25
    expr: abs(Mx) / moment_capacity_x + abs(My) / moment_capacity_y
  fvy:
    title: Mean shear stress in the web
    symbol: f_{vy}
    when: Vx != 0 or Vy != 0
    unit: psi
    clause: Statics
    expr: Vy / (d * tw)
  fvx:
    title: Peak shear stress in the flanges
    symbol: f_{vx}
    when: Vx != 0 or Vy != 0
    unit: psi
    clause: Statics
    expr: 1.5 * Vx / (2 * bf * tf)
  shear_term:
    title: Shear terms, (fv/Fv)² on each axis
    symbol: u_v
    clause: Eq. 25
    cases:
      - {when: Vx != 0 or Vy != 0, expr: (fvy / Fv_basic)^2 + (fvx / Fv_basic)^2}
      - otherwise: 0

replace:
  moment_capacity_x:
    title: Allowable moment, strong axis
    symbol: M_{ax}
    unit: lbf*in
    clause: Statics
    expr: Fb * Sx

causes: {amplifier_x: none, amplifier_y: none}

limits:
  below_euler_x:
    title: Below the Euler load, strong axis
    when: P > 0
    require: P < P_euler_x
    otherwise: fail
    clause: Eq. 3
    message: The axial force alone buckles the post about its strong axis.
    note: The paper sets no such limit. It guards against a value of Fa_column that is too high.
  below_euler_y:
    title: Below the Euler load, weak axis
    when: P > 0
    require: P < P_euler_y
    otherwise: fail
    clause: Eq. 3
    message: The axial force alone buckles the post about its weak axis.
    note: The paper sets no such limit. It guards against a value of Fa_column that is too high.

checks:
  interaction:
    title: Axial force, bending and shear
    clause: Eqs. 24, 25
    ratio: axial_term + bending_term + shear_term
    note: Eq. 24 is Eq. 25 without the weak-axis terms.
