format: 1
title: Flexural strength of a double angle, loaded in its plane of symmetry
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: Its legs buckle as a single angle's do, and so does the pair with its web legs in compression.
abstract: yes
extends: ./f9-tee-flexure
edition: ./edition

steps:
  flange_legs:
    title: Local buckling of the flange legs
    clause: F9.3
    use: aisc-360-10/f10-leg-buckling
    pass: [E, Fy]
    with: {ratio: flange_ratio, Sc: Sxc, M_most: Mp}
  Mp_negative:
    title: Plastic moment, with the web legs in compression
    symbol: M_{p,\mathrm{neg}}
    unit: kip*ft
    clause: F9-5
    expr: 1.5 * M_yield
  lateral:
    title: Inelastic lateral buckling with the web legs in compression
    clause: F9.2
    when: Lb > 0
    use: aisc-360-10/f10-lateral-buckling
    pass: [M_yield]
    with: {Mcr: stem_compressed.Mcr}
  web_legs:
    title: Local buckling of the web legs
    clause: F9.4
    use: aisc-360-10/f10-leg-buckling
    pass: [E, Fy]
    with: {ratio: web_ratio, Sc: Sx, M_most: Mp_negative}

replace:
  M_flange: {unit: kip*ft, clause: F9.3, expr: flange_legs.Mn}
  M_lateral_negative:
    unit: kip*ft
    clause: F9.2
    note: As the length tends to zero, Mcr stays finite.
    expr: if(Lb > 0, lateral.Mn, Mp_negative)
  M_stem: {unit: kip*ft, clause: F9.4, expr: web_legs.Mn}

remove: [Fcr]
