format: 1
title: Load combinations for allowable stress design
source:
  document: ASCE 7-16, Minimum Design Loads and Associated Criteria for Buildings and Other Structures
  short: ASCE 7-16
  year: 2016
  status: historic
  evidence: secondary
extends: common/asce-7-asd

load_types:
  S: {level: service}
  W: {level: strength}

combinations:
  1: {clause: 2.4.1, sum: D}
  2: {clause: 2.4.1, sum: D + L}
  3: {clause: 2.4.1, sum: D + (Lr or S or R)}
  4: {clause: 2.4.1, sum: D + 0.75L + 0.75(Lr or S or R)}
  5: {clause: 2.4.1, sum: D + 0.6W}
  6: {clause: 2.4.1, sum: D + 0.75L + 0.75(0.6W) + 0.75(Lr or S or R)}
  7: {clause: 2.4.1, sum: 0.6D + 0.6W}
  8: {clause: 2.4.5, sum: D + 0.7Ev + 0.7E}
  9: {clause: 2.4.5, sum: D + 0.525Ev + 0.525E + 0.75L + 0.75S}
  10: {clause: 2.4.5, sum: 0.6D - 0.7Ev + 0.7E}
