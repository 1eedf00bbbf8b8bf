format: 1
title: SAP2000
note: The table "Element Forces - Frames".
analysis: yes
rows: stations
compression: negative
recognise: [Frame, OutputCase, P]
columns:
  Frame: member
  OutputCase: combination
  StepNum: combination          # the steps of one case are not concurrent
  Station: station
  P: P
  V2: Vy
  V3: Vx
  T: T
  M2: My
  M3: Mx
ignore: [FrameElem, ElemStation]
leave_out:
  - column: StepType
    matches: ^(max|min)
    reason: an envelope, whose forces are not concurrent
  - column: CaseType
    unless: ^combination$
    reason: a load case, not a combination
    unless_named: yes
