format: 1
title: Load combinations for Strength I and Extreme I
source:
  document: AASHTO LRFD Specifications for Structural Supports for Highway Signs, Luminaires, and Traffic Signals
  short: AASHTO LRFDLTS-1
  year: 2015
  status: current
  evidence: secondary
basis: factored
not_checked:
  - the service and fatigue limit states

load_types:
  D: Dead
  L: Live, on walkways
  W: {title: Wind, level: strength}

combinations:
  Strength I: {clause: Table 3.4-1, sum: 1.25D + 1.6L}
  Extreme I: {clause: Table 3.4-1, sum: (1.1D or 0.9D) + W}
