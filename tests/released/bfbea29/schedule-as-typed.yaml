# clausewise batch aisc-360-22/rect-tube loads=service P=200kip \
#     --table schedule-as-typed.csv --layout schedule-as-typed.yaml
# Mark, Size, Length and Fy need no mapping.
format: 1
title: Column schedule
columns:
  K: [Kx, Ky]
  Measured t:
    to: t
    blank: default              # the section's wall
    implies: {wall: actual}     # a measured wall is not reduced again
ignore: [Grade, Remarks]
