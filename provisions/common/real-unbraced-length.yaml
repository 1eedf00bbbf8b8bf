format: 1
title: An unbraced length is none, or a real one
source: {document: Geometry of a member, short: Geometry, status: theory, evidence: derived}
note: >-
  For tees and angles, an elastic buckling moment is the difference of two terms that grow as the length
  shrinks. At a vanishing length, no digits are left of it.
abstract: yes
basis: none

inputs:
  Lb: {title: Unbraced length, symbol: L_b, unit: in, min: 0}

limits:
  real:
    title: Lb is 0, or at least 0.01 in
    when: Lb > 0
    require: Lb >= 0.01[in]
    otherwise: out-of-scope
    follows_from: geometry
    message: Lb is too short to work with. For continuous bracing, give Lb=0.
