format: 1
title: Round tube under axial load, bending, shear and torsion
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
note: >-
  LRFD on factored loads, ASD on service loads. The rules are those of 2016.
extends: aisc-360-16/round-tube
edition: ./edition

examples: round-tube.examples.yaml
