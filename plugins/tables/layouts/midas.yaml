format: 1
title: MIDAS
note: The result table "Beam Force".
analysis: yes
rows: stations
compression: negative
recognise: [Elem, Load, Part, Axial]
columns:
  Elem: member
  Load: combination
  Stage: combination
  Step: combination
  Component: concurrent
  Part: {to: station, pattern: '^(I|J|[123]/4)(?:\s*\[.*\])?$', words: {I: 0, J: 1}}
  Axial: P
  Shear-y: Vx
  Shear-z: Vy
  Torsion: T
  Moment-y: Mx
  Moment-z: My
