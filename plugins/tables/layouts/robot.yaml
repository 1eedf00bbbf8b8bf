format: 1
title: Robot
note: The table of bar forces at nodes. Its rows must run from each bar's origin to its end.
analysis: yes
rows: stations
compression: positive
recognise: [Bar/Node/Case, FX]
columns:
  Bar/Node/Case:
    - {to: member, also: [Member/Node/Case], pattern: '^([^/]+)/[^/]+/[^/]+$'}
    - {to: combination, pattern: '^[^/]+/[^/]+/([^/]+?)(?:\(C\))?\s*(?:[-+]|\((?:CQC|SRSS)\))?$'}
    - {to: extreme, pattern: '([-+]|CQC|SRSS|)\)?$', words: {+: max, -: min, CQC: abs, SRSS: abs}}
    - {to: case_type, pattern: '^[^(]*\(?(C\)|)', words: {C): combination}}
  FX: P
  FY: Vx
  FZ: Vy
  MX: T
  MY: Mx
  MZ: My
leave_out:
  - column: Bar/Node/Case
    matches: '^[^/]+/[^/]+/\s*\d+$'
    reason: a load case, not a combination
    unless_named: yes
