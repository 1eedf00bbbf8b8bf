format: 1
title: Tee under axial load, bending and shear
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. A positive Mx compresses the flange. Since 2010: one
  formula for twist serves every column, on an effective area; lateral-torsional buckling has an
  inelastic range; a slender stem is stronger in bending; and H1 applies in compression too.
extends: aisc-360-10/tee
edition: ./edition

replace:
  Pn: {unit: kip, clause: E1, expr: column.Pn}

remove: [Q, stocky, summed]

renumber: {Vny: G3-1, stem_shear: G3, flange_shear: G6}

examples: tee.examples.yaml
