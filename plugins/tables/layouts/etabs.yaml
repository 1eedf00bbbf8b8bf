format: 1
title: ETABS
note: The tables "Element Forces - Columns", "- Beams" and "- Braces".
analysis: yes
rows: stations
compression: negative
recognise: [Story, Unique Name, Output Case, P]
columns:
  Unique Name: member           # a label such as C1 repeats on every story
  Output Case: combination
  Step Number: combination      # the steps of one case are not concurrent
  Station: station
  P: P
  V2: Vy
  V3: Vx
  T: T
  M2: My
  M3: Mx
ignore: [Story, Column, Beam, Brace, Element, Elem Station, Location]
leave_out:
  - column: Step Type
    matches: ^(max|min)
    reason: an envelope, whose forces are not concurrent
  - column: Case Type
    unless: ^combination$
    reason: a load case, not a combination
    unless_named: yes
members:
  title: ETABS frame assignments
  columns:
    UniqueName: member
    Length: L
    Analysis Section: section
  ignore: [Story, Label, Design Type, Design Section, Max Station Spacing, Min Number Stations, Axis Angle]
