format: 1
title: Load combinations for ultimate limit states, without cranes
source:
  document: National Building Code of Canada
  short: NBCC 2020
  year: 2020
  status: current
  evidence: secondary
note: >-
  The loads include their importance factors. Give a roof's live load as L, and rain with S. That
  the 2015 edition is the same is unconfirmed.
basis: factored
not_checked:
  - cranes
  - earth pressure, prestress and temperature

inputs:
  storage:
    title: The live load is that of storage or equipment
    type: boolean
    default: no
    caution: The live load is taken as that of an ordinary floor. Storage and equipment have higher factors.

steps:
  extra:
    title: Addition to the factor on a live load that does not lead
    clause: 4.1.3.2
    note: Sources differ on whether it holds in combination 3. This is the safe side.
    expr: if(storage, 0.5, 0)

load_types:
  D: Dead
  L: Live
  S: {title: Snow and rain, level: service}
  W: {title: Wind, level: service}
  E: {title: Earthquake, level: strength}

combinations:
  1: {clause: Table 4.1.3.2-A, sum: 1.4D}
  2: {clause: Table 4.1.3.2-A, sum: (1.25D or 0.9D) + 1.5L + (S or 0.4W)}
  3: {clause: Table 4.1.3.2-A, sum: (1.25D or 0.9D) + 1.5S + ((1 + extra) * L or 0.4W)}
  4: {clause: Table 4.1.3.2-A, sum: (1.25D or 0.9D) + 1.4W + ((0.5 + extra) * L or 0.5S)}
  5: {clause: Table 4.1.3.2-A, sum: D + E + (0.5 + extra) * L + 0.25S}
