# clausewise compare aasho-1968/roadside-sign aashto-lrfdlts-1/roadside-sign --case examples/roadside-sign.yaml
title: Roadside guide sign
sign_width: 14 ft
sign_height: 8 ft
clearance: 7 ft
sign_weight: 340 lb
wind_speed: 76 mph   # from the 10-year map
posts: 2
section: W8x18
Fy: 36 ksi           # read only by today's rules
Fb_basic: 22 ksi     # these three are read only by those of 1968
Fv_basic: 13 ksi
Fa_column: 1.7 ksi   # at this post's KL/r
