format: 1
title: Wind normal to a roadside sign, at the foot of one post
abstract: yes
required: [moment_capacity_x]
source: {document: Statics, short: Statics, status: theory, evidence: derived}
member: roadside-sign
basis: none

steps:
  panel:
    title: Wind on the panel
    follows_from: statics
    use: aashto-lrfdlts-1/wind
    pass: [wind_speed, z, sign_width, sign_height]
    with: {item: sign}
  flange:
    title: Wind on a post under the panel
    follows_from: statics
    use: aashto-lrfdlts-1/wind
    pass: [wind_speed]
    with: {item: tube, sides: 4, D: bf, z: clearance}
    note: The drag of an I-shape was not at hand. That of a sharp square, the highest, stands for it.
  Vy:
    title: Shear on a post, from the full wind normal to the panel
    symbol: V_y
    unit: kip
    follows_from: statics
    expr: share * panel.force + flange.line_load * clearance
  Mx:
    title: Moment on a post, from the full wind normal to the panel
    symbol: M_x
    unit: kip*ft
    follows_from: statics
    expr: share * panel.force * z + flange.line_load * clearance^2 / 2
