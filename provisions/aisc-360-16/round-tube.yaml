format: 1
title: Round tube under axial load, bending, shear and torsion
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. The two bending terms add as the root of their squares,
  and so do the two shears. Since 2010: a slender column takes the stress of the gross section on an
  effective area.
extends: aisc-360-10/round-tube
edition: ./edition

remove: [Q]

examples: round-tube.examples.yaml
