format: 1
title: Tensile strength
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: Rupture counts only where both Fu and the effective net area are given.
abstract: yes
basis: either

inputs:
  Fy: {title: Yield stress, symbol: F_y, unit: ksi, above: 0}
  A: {title: Gross area, unit: in^2, above: 0}
  Fu: {title: Tensile strength, symbol: F_u, unit: ksi, above: 0}
  Ae_net: {title: Effective net area, symbol: "A_{e,\\mathrm{net}}", unit: in^2, above: 0}

steps:
  Pn_yielding: {title: Nominal strength for yielding, symbol: "P_{ny}", unit: kip, clause: D2-1, expr: Fy * A}
  phi_yielding: {title: Resistance factor for yielding, symbol: "\\phi_{ty}", clause: D2, when: basis == 'factored', expr: 0.90}
  Omega_yielding: {title: Safety factor for yielding, symbol: "\\Omega_{ty}", clause: D2, when: basis == 'service', expr: 1.67}
  yielding:
    title: Available strength for yielding
    symbol: P_{ty}
    unit: kip
    clause: D2
    expr: if(basis == 'factored', phi_yielding * Pn_yielding, Pn_yielding / Omega_yielding)

  Pn_rupture:
    title: Nominal strength for rupture
    symbol: P_{nr}
    unit: kip
    clause: D2-2
    when: given(Fu) and given(Ae_net)
    expr: Fu * Ae_net
  phi_rupture:
    title: Resistance factor for rupture
    symbol: \phi_{tr}
    clause: D2
    when: given(Fu) and given(Ae_net) and basis == 'factored'
    expr: 0.75
  Omega_rupture:
    title: Safety factor for rupture
    symbol: \Omega_{tr}
    clause: D2
    when: given(Fu) and given(Ae_net) and basis == 'service'
    expr: 2.00
  rupture:
    title: Available strength for rupture
    symbol: P_{tr}
    unit: kip
    clause: D2
    when: given(Fu) and given(Ae_net)
    expr: if(basis == 'factored', phi_rupture * Pn_rupture, Pn_rupture / Omega_rupture)

  Pt:
    title: Available tensile strength
    symbol: P_t
    unit: kip
    clause: D2
    expr: if(given(Fu) and given(Ae_net), min(yielding, rupture), yielding)

examples: d2-tension.examples.yaml
