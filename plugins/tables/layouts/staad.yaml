format: 1
title: STAAD
note: The "MEMBER END FORCES" of an output file, in local axes.
analysis: yes
rows: end-actions
compression: positive           # at the start joint
recognise: [MEMBER, LOAD, JT, AXIAL]
columns:
  MEMBER: {to: member, fill_down: yes}
  LOAD: {to: combination, fill_down: yes}
  JT: joint
  AXIAL: P
  SHEAR-Y: Vy
  SHEAR-Z: Vx
  TORSION: T
  MOM-Y: My
  MOM-Z: Mx
