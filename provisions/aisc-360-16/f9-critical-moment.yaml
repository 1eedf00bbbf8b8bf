format: 1
title: Elastic lateral-torsional buckling moment of a tee or a double angle
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
abstract: yes
extends: aisc-360-10/f9-critical-moment
edition: ./edition

replace:
  Mcr: {unit: kip*ft, clause: F9-10, expr: 1.95 * E / Lb * sqrt(Iy * J) * (B + sqrt(1 + B^2))}

renumber: {B: "F9-11, F9-12"}
