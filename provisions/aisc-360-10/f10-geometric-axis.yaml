format: 1
title: Flexural strength of an angle about a geometric axis
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  The label `axis` names the axis. A positive moment compresses the toe of the upright leg. A negative
  one compresses the flat leg, which may then buckle if the angle is restrained throughout. With no
  such restraint the legs must be equal. The gain from a restraint at the peak moment is not taken.
abstract: yes
basis: none

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}
  Cb: {title: Moment gradient factor, symbol: C_b, above: 0}
  upright: {title: Leg that the moment bends, symbol: b, unit: in, above: 0}
  flat: {title: Leg along the axis, symbol: d, unit: in, above: 0}
  t: {title: Thickness of the legs, unit: in, above: 0}
  S: {title: Elastic modulus to the upright leg's toe, symbol: S_<axis>, unit: in^3, above: 0}
  S_flat: {title: Elastic modulus to the flat leg, symbol: "S_{<axis>c}", unit: in^3, above: 0}
  E: {title: Modulus of elasticity, unit: ksi, above: 0}
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}

steps:
  Sc:
    title: Modulus to the toe, less what sideways bending takes
    symbol: S_c
    unit: in^3
    clause: F10.2
    note: Any length without restraint lets the angle bend sideways.
    expr: if(Lb > 0, 0.80 * S, S)
  M_yield: {title: Yield moment about <axis>, symbol: "M_{y0}", unit: kip*ft, clause: F10.1, expr: Fy * Sc}
  Mp: {title: Strength for yielding, symbol: M_p, unit: kip*ft, clause: F10-1, when: Lb == 0, expr: 1.5 * M_yield}

  # The toe in compression
  Mcr_positive:
    title: Elastic buckling moment with the toe in compression
    symbol: M_{cr,\mathrm{pos}}
    unit: kip*ft
    clause: F10-6a
    when: Lb > 0
    expr: 0.66 * E * upright^4 * t * Cb / Lb^2 * (sqrt(1 + 0.78 * (Lb * t / upright^2)^2) - 1)
  toe_compressed:
    title: Lateral-torsional buckling with the toe in compression
    clause: F10.2
    when: Lb > 0
    use: ./f10-lateral-buckling
    pass: [M_yield]
    with: {Mcr: Mcr_positive}
  upright_leg:
    title: Local buckling of the upright leg
    clause: F10.3
    use: ./f10-leg-buckling
    pass: [Sc, E, Fy]
    with: {ratio: upright / t, M_most: "if(Lb > 0, toe_compressed.Mn, Mp)"}
  M_positive: {title: Strength for a positive moment about <axis>, symbol: "M_{n,\\mathrm{pos}}", unit: kip*ft, clause: F10, expr: upright_leg.Mn}

  # The toe in tension
  Mcr_negative:
    title: Elastic buckling moment with the toe in tension
    symbol: M_{cr,\mathrm{neg}}
    unit: kip*ft
    clause: F10-6b
    when: Lb > 0
    expr: 0.66 * E * upright^4 * t * Cb / Lb^2 * (sqrt(1 + 0.78 * (Lb * t / upright^2)^2) + 1)
  toe_stretched:
    title: Lateral-torsional buckling with the toe in tension
    clause: F10.2
    when: Lb > 0
    use: ./f10-lateral-buckling
    pass: [M_yield]
    with: {Mcr: Mcr_negative}
  flat_leg:
    title: Local buckling of the flat leg
    clause: F10.3
    when: Lb == 0
    use: ./f10-leg-buckling
    pass: [E, Fy]
    with: {ratio: flat / t, Sc: S_flat, M_most: Mp}
  M_negative:
    title: Strength for a negative moment about <axis>
    symbol: M_{n,\mathrm{neg}}
    unit: kip*ft
    clause: F10
    note: Any length without restraint lets the angle bend sideways.
    expr: if(Lb > 0, toe_stretched.Mn, flat_leg.Mn)
