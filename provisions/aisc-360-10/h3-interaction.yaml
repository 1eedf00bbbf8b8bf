format: 1
title: Torsion of a tube, alone and with other forces
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
abstract: yes
basis: none

inputs:
  T: {title: Torque, unit: kip*ft}
  Tc: {title: Available torsional strength, symbol: T_c, unit: kip*ft}
  axial_ratio: {title: Required over available axial strength, symbol: p}
  bending_ratio: {title: Required over available flexural strength, symbol: m}
  shear_ratio: {title: Required over available shear strength, symbol: v}

steps:
  torsion_ratio: {title: Required over available torsional strength, symbol: \tau, clause: H3.2, expr: abs(T) / Tc}

checks:
  torsion: {title: Torsion, when: T != 0, demand: abs(T), capacity: Tc, clause: H3.1}
  combined:
    title: Torsion with axial force, bending and shear
    when: T != 0 and torsion_ratio > 0.2
    ratio: axial_ratio + bending_ratio + (shear_ratio + torsion_ratio)^2
    clause: H3-6
