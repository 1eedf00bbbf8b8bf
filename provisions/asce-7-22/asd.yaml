format: 1
title: Load combinations for allowable stress design
source:
  document: ASCE 7-22, Minimum Design Loads and Associated Criteria for Buildings and Other Structures
  short: ASCE 7-22
  year: 2022
  status: current
  evidence: secondary
extends: common/asce-7-asd

load_types:
  S: {level: strength}
  W: {level: strength}

combinations:
  1a: {clause: 2.4.1, sum: D}
  2a: {clause: 2.4.1, sum: D + L}
  3a: {clause: 2.4.1, sum: D + (Lr or 0.7S or R)}
  4a: {clause: 2.4.1, sum: D + 0.75L + 0.75(Lr or 0.7S or R)}
  5a: {clause: 2.4.1, sum: D + 0.6W}
  6a: {clause: 2.4.1, sum: D + 0.75L + 0.75(0.6W) + 0.75(Lr or 0.7S or R)}
  7a: {clause: 2.4.1, sum: 0.6D + 0.6W}
  8: {clause: 2.4.5, sum: D + 0.7Ev + 0.7E}
  9: {clause: 2.4.5, sum: D + 0.525Ev + 0.525E + 0.75L + 0.1S}
  10: {clause: 2.4.5, sum: 0.6D - 0.7Ev + 0.7E}
