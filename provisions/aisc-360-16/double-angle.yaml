format: 1
title: Double angle under axial load, bending and shear
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. A positive Mx compresses the flange legs. Angles in
  contact are classed as if they had separators. Since 2010: one formula for twist serves every column,
  on an effective area; the legs bend by the rules of single angles; and H1 applies in compression too.
extends: aisc-360-10/double-angle
edition: ./edition
swap: {aisc-360-16/f9-tee-flexure: ./f9-double-angle-flexure}

replace:
  Pn: {unit: kip, clause: E1, expr: column.Pn}

remove: [Q, stocky, summed]

renumber: {stem_shear: G3, flange_shear: G3}

examples: double-angle.examples.yaml
