format: 1
title: Double angle
note: >-
  Two angles back to back. The web legs d are the pair that face each other, and y is the axis of
  symmetry. Positive Mx compresses the flange legs b. The properties are the pair's, but for rz, and
  Sx is to the web legs' tips. One that is not given is worked out for square corners.
extends: steel-shape

steps:
  Sxc: {title: "Elastic modulus about x, to the flange legs", symbol: "S_{xc}", unit: in^3, follows_from: geometry, expr: Ix / y}
  one_angle:
    title: One angle, with square corners
    follows_from: geometry
    when: not given(rz)
    use: common/angle-plates
    with: {B: b, H: d, t: t}

limits:
  legs_fit:
    title: Each leg stands out
    require: min(b, d) > t
    otherwise: invalid
    follows_from: geometry
    message: The thickness takes up a whole leg. Check d, b and t.
  centroid_fits:
    title: The centroid is nearer the flange legs
    require: y < d / 2
    otherwise: invalid
    follows_from: geometry
    message: y is measured from the flange legs' outer face, so it is less than half of d.
  moduli_in_order:
    title: The plastic moduli are the larger
    require: Zx >= Sx and Zy >= Sy
    otherwise: invalid
    follows_from: geometry
    message: >-
      A plastic modulus is below the elastic one. Here S is elastic, with Sx to the web legs' tips,
      and Z is plastic.
  spacing_given:
    title: The connectors' spacing is given
    when: P > 0
    require: given(a)
    otherwise: caution
    follows_from: geometry
    message: Two connectors are assumed, at the third points. Give their spacing as a.

notes:
  - when: P > 0
    message: The angles' end connections are taken to be welded, or to have pretensioned bolts.
  - when: max(Mx, Mx2) > 0 and min(Mx, Mx2) >= 0
    message: Mx is positive, so the flange legs are in compression and the web legs in tension.
  - when: min(Mx, Mx2) < 0 and max(Mx, Mx2) <= 0
    message: Mx is negative, so the web legs are in compression and the flange legs in tension.
  - when: Mx * Mx2 < 0
    message: The flange legs are in compression at one end, and the web legs at the other.

sketch:
  - title: Section, without its fillets
    shapes:
      - outline: [[0, 0], [b, 0], [b, -t], [t, -t], [t, -d], [0, -d]]
        at: [gap / 2, 0]
      - outline: [[0, 0], [-b, 0], [-b, -t], [-t, -t], [-t, -d], [0, -d]]
        at: [-gap / 2, 0]
    axes: [0, -y]
    dimensions:
      - {show: d, from: [-gap / 2 - b, -d], to: [-gap / 2 - b, 0]}
      - {show: b, from: [-gap / 2 - b, 0], to: [-gap / 2, 0]}
      - {show: t, from: [gap / 2 + b, -t / 2]}
      - {show: gap, when: gap > 0, from: [gap / 2, -d], to: [-gap / 2, -d]}

section:
  shapes: [double-angle]
  dimensions: [d, b, t, gap]
  scaled: yes

stations:
  axial: P
  largest: [Vx, Vy, T]
  bending:
    - {moment: Mx, far_end: Mx2, shear: Vy, both_signs: yes}
    - {moment: My, far_end: My2, shear: Vx}

inputs:
  d: {title: Length of each web leg, unit: in, above: 0, typical: [1.5, 12]}
  b: {title: Length of each flange leg, unit: in, above: 0, typical: [1.5, 12]}
  t: {title: Thickness of the legs, unit: in, above: 0, typical: [0.12, 1.4]}
  gap:
    title: Gap between the web legs
    symbol: s
    unit: in
    min: 0
    default: 0
    typical: [0, 1.5]
    note: It enters only through the properties about y.
  a: {title: Spacing of the connectors, unit: in, above: 0, default: L / 3, typical: [2, 500]}
  connectors:
    title: Connectors between the ends
    choices: [snug, welded]
    default: snug
    note: Pretensioned bolts count as welded.
  A: {title: Area, unit: in^2, above: 0, default: 2 * t * (b + d - t), typical: [0.9, 63]}
  y:
    title: Flange legs' outer face to the centroid
    symbol: \bar{y}
    unit: in
    above: 0
    default: (d^2 + (b - t) * t) / (2 * (b + d - t))
    typical: [0.3, 3.6]
  Ix:
    title: Moment of inertia about x
    symbol: I_x
    unit: in^4
    above: 0
    default: 2 * (b * y^3 + t * (d - y)^3 - (b - t) * (y - t)^3) / 3
    typical: [0.2, 830]
  Iy:
    title: Moment of inertia about y
    symbol: I_y
    unit: in^4
    above: 0
    default: (t * (2 * b + gap)^3 + (d - t) * (2 * t + gap)^3 - d * gap^3) / 12
    typical: [0.4, 2000]
  Sx:
    title: Elastic modulus about x, to the web legs' tips
    symbol: S_x
    unit: in^3
    above: 0
    default: Ix / (d - y)
    typical: [0.2, 98]
  Sy:
    title: Elastic modulus about y
    symbol: S_y
    unit: in^3
    above: 0
    default: Iy / (b + gap / 2)
    typical: [0.25, 155]
  # The plastic axis lies in the flange legs, or else in the web legs.
  Zx:
    title: Plastic modulus about x
    symbol: Z_x
    unit: in^3
    above: 0
    default: >-
      if(b >= d - t,
      b * t^2 / 2 + (d - t) * t * d - ((d - t) * t)^2 / (2 * b),
      t * (d - t)^2 / 2 + b * t * d - t * b^2 / 2)
    typical: [0.35, 177]
  Zy:
    title: Plastic modulus about y
    symbol: Z_y
    unit: in^3
    above: 0
    default: b * t * (b + gap) + (d - t) * t * (t + gap)
    typical: [0.45, 265]
  J:
    title: Torsion constant, twice one angle's
    unit: in^4
    above: 0
    default: 2 * (b + d - t) * t^3 / 3
    typical: [0.005, 40]
  rz:
    title: Least radius of gyration of one angle
    symbol: r_z
    unit: in
    above: 0
    default: sqrt(one_angle.Iz / one_angle.A)
    typical: [0.3, 2.4]
  ro:
    title: Polar radius about the shear centre
    symbol: \bar{r}_o
    unit: in
    above: 0
    default: sqrt((y - t / 2)^2 + (Ix + Iy) / A)
    typical: [1, 7.3]
  H: {title: Flexural constant, above: 0, max: 1, default: (Ix + Iy) / (A * ro^2), typical: [0.5, 1]}
