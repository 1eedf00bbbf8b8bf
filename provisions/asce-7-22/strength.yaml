format: 1
title: Load combinations for strength design
source:
  document: ASCE 7-22, Minimum Design Loads and Associated Criteria for Buildings and Other Structures
  short: ASCE 7-22
  year: 2022
  status: current
  evidence: secondary
extends: common/asce-7-strength
clauses: {confirm: ["2.3"]}

load_types:
  S: {level: strength}
  W: {level: strength}

combinations:
  1a: {clause: 2.3.1, sum: 1.4D}
  2a: {clause: 2.3.1, sum: 1.2D + 1.6L + (0.5Lr or 0.3S or 0.5R)}
  3a: {clause: 2.3.1, sum: 1.2D + (1.6Lr or S or 1.6R) + (f1 * L or 0.5W)}
  4a: {clause: 2.3.1, sum: 1.2D + W + f1 * L + (0.5Lr or 0.3S or 0.5R)}
  5a: {clause: 2.3.1, sum: 0.9D + W}
  6: {clause: 2.3.6, sum: 1.2D + Ev + E + f1 * L + 0.15S}
  7: {clause: 2.3.6, sum: 0.9D - Ev + E}
