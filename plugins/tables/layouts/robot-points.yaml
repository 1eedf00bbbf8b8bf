format: 1
title: Robot
note: The table of bar forces at points along each bar.
analysis: yes
rows: stations
compression: positive
recognise: [Bar/Point/Case, FX]
columns:
  Bar/Point/Case:
    - {to: member, also: [Member/Point/Case], pattern: '^([^/]+)/[^/]+/[^/]+$'}
    - {to: station, pattern: '^[^/]+/(?:[^/]*x=)?([^/]+)/[^/]+$'}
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
  - column: Bar/Point/Case
    matches: '^[^/]+/[^/]+/\s*\d+$'
    reason: a load case, not a combination
    unless_named: yes
