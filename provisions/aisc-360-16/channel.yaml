format: 1
title: Channel under axial load, bending and shear
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
note: >-
  LRFD on factored loads, ASD on service loads. Bending about x needs compact flanges and a compact
  web. Since 2010: a slender column takes the stress of the gross section on an effective area, and a
  thin web keeps some shear strength after it buckles.
extends: aisc-360-10/channel
edition: ./edition

remove: [Q]

examples: channel.examples.yaml
