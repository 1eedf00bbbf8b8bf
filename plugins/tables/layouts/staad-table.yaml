format: 1
title: STAAD
note: The table "Beam End Forces", pasted from the postprocessor. Its axes are local, so Mx is torque.
analysis: yes
rows: end-actions
compression: positive           # at the start node
recognise: [Beam, L/C, Node, Fx]
columns:
  Beam: {to: member, fill_down: yes}
  L/C: {to: combination, fill_down: yes}
  Node: joint
  Fx: {to: P, also: [Axial Force]}
  Fy: {to: Vy, also: [Shear-Y]}
  Fz: {to: Vx, also: [Shear-Z]}
  Mx: {to: T, also: [Torsion]}
  My: {to: My, also: [Moment-Y]}
  Mz: {to: Mx, also: [Moment-Z]}
