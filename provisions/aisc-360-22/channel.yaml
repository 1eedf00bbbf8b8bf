format: 1
title: Channel under axial load, bending and shear
source:
  document: ANSI/AISC 360-22, Specification for Structural Steel Buildings
  short: AISC 360-22
  year: 2022
  status: current
  evidence: primary
note: >-
  LRFD on factored loads, ASD on service loads. Bending about x needs compact flanges and a compact
  web. Since 2016, one constant has changed: that of a slender flange in bending about y.
extends: aisc-360-16/channel
edition: ./edition

examples: channel.examples.yaml
