# clausewise batch aisc-1989/rect-tube loads=service --table own-layout.tsv \
#     --layout own-layout.yaml --members members.csv
format: 1
title: Member section forces
analysis: yes                   # so the run must say what the loads are
compression: positive
columns:
  LC: {to: combination, fill_down: yes}
  Member Label: {to: member, fill_down: yes, prefix: M}
  Sec: station                  # evenly spaced, so their numbers serve as positions
  Axial: P
  y Shear: Vy
  z Shear: Vx
  Torque: T
  y-y Moment: My
  z-z Moment: Mx                # the strong axis
