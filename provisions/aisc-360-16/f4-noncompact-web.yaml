format: 1
title: Flexural strength of an I shape with a noncompact web about its major axis
source:
  document: ANSI/AISC 360-16, Specification for Structural Steel Buildings
  short: AISC 360-16
  year: 2016
  status: historic
  evidence: secondary
abstract: yes
extends: aisc-360-10/f4-noncompact-web
edition: ./edition

replace:
  rt: {unit: in, clause: F4-11, expr: bf / sqrt(12 * (1 + aw / 6))}
