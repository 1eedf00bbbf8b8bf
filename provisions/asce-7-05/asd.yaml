format: 1
title: Load combinations for allowable stress design
source:
  document: ASCE 7-05, Minimum Design Loads for Buildings and Other Structures
  short: ASCE 7-05
  year: 2005
  status: historic
  evidence: secondary
extends: common/asce-7-asd

load_types:
  S: {level: service}
  W: {level: service}

combinations:
  1: {clause: 2.4.1, sum: D}
  2: {clause: 2.4.1, sum: D + L}
  3: {clause: 2.4.1, sum: D + (Lr or S or R)}
  4: {clause: 2.4.1, sum: D + 0.75L + 0.75(Lr or S or R)}
  5: {clause: 2.4.1, sum: D + (W or 0.7(E + Ev))}
  6: {clause: 2.4.1, sum: D + 0.75L + 0.75(Lr or S or R) + 0.75(W or 0.7(E + Ev))}
  7: {clause: 2.4.1, sum: 0.6D + W}
  8: {clause: 2.4.1, sum: 0.6D + 0.7(E - Ev)}
