format: 1
title: Rolled tee
note: >-
  A WT, MT or ST shape. y is its axis of symmetry. Positive Mx compresses the flange and stretches
  the stem. Sx is to the stem's tip. A property that is not given is worked out for two plates,
  without fillets.
extends: steel-shape

steps:
  hw: {title: Depth of the stem below the flange, symbol: h_w, unit: in, follows_from: geometry, expr: d - tf}
  Sxc: {title: "Elastic modulus about x, to the flange", symbol: "S_{xc}", unit: in^3, follows_from: geometry, expr: Ix / y}

limits:
  plates_fit:
    title: There is a stem and a flange
    require: d > tf and bf > tw
    otherwise: invalid
    follows_from: geometry
    message: The flange fills the depth, or is no wider than the stem. Check d, bf, tf and tw.
  centroid_fits:
    title: The centroid is nearer the flange
    require: y < d / 2
    otherwise: invalid
    follows_from: geometry
    message: y is measured from the flange's outer face, so it is less than half of d.
  moduli_in_order:
    title: The plastic moduli are the larger
    require: Zx >= Sx and Zy >= Sy
    otherwise: invalid
    follows_from: geometry
    message: >-
      A plastic modulus is below the elastic one. Here S is elastic, with Sx to the stem's tip, and
      Z is plastic.

notes:
  - when: max(Mx, Mx2) > 0 and min(Mx, Mx2) >= 0
    message: Mx is positive, so the flange is in compression and the stem in tension.
  - when: min(Mx, Mx2) < 0 and max(Mx, Mx2) <= 0
    message: Mx is negative, so the stem is in compression and the flange in tension.
  - when: Mx * Mx2 < 0
    message: The flange is in compression at one end, and the stem at the other.

sketch:
  - title: Section, without its fillets
    shapes:
      - outline:
          - [-bf / 2, 0]
          - [bf / 2, 0]
          - [bf / 2, -tf]
          - [tw / 2, -tf]
          - [tw / 2, -d]
          - [-tw / 2, -d]
          - [-tw / 2, -tf]
          - [-bf / 2, -tf]
    axes: [0, -y]
    dimensions:
      - {show: d, from: [-bf / 2, -d], to: [-bf / 2, 0]}
      - {show: bf, from: [bf / 2, -d], to: [-bf / 2, -d]}
      - {show: tf, from: [bf / 2, -tf / 2]}
      - {show: tw, from: [tw / 2, -3 * d / 4]}

section:
  shapes: [tee]
  dimensions: [d, bf, tf, tw]
  scaled: yes

stations:
  axial: P
  largest: [Vx, Vy, T]
  bending:
    - {moment: Mx, far_end: Mx2, shear: Vy, both_signs: yes}
    - {moment: My, far_end: My2, shear: Vx}

inputs:
  d: {title: Depth, unit: in, above: 0, typical: [1.5, 23]}
  bf: {title: Flange width, symbol: b_f, unit: in, above: 0, typical: [1.8, 19]}
  tf: {title: Flange thickness, symbol: t_f, unit: in, above: 0, typical: [0.12, 5.5]}
  tw: {title: Stem thickness, symbol: t_w, unit: in, above: 0, typical: [0.09, 3.9]}
  A: {title: Area, unit: in^2, above: 0, default: bf * tf + hw * tw, typical: [0.5, 140]}
  y:
    title: Flange's outer face to the centroid
    symbol: \bar{y}
    unit: in
    above: 0
    default: ((bf - tw) * tf^2 + tw * d^2) / (2 * (bf * tf + hw * tw))
    typical: [0.3, 6.5]
  Ix:
    title: Moment of inertia about x
    symbol: I_x
    unit: in^4
    above: 0
    default: (bf * y^3 + tw * (d - y)^3 - (bf - tw) * (y - tf)^3) / 3
    typical: [0.1, 5200]
  Iy:
    title: Moment of inertia about y
    symbol: I_y
    unit: in^4
    above: 0
    default: (tf * bf^3 + hw * tw^3) / 12
    typical: [0.08, 3100]
    caution: >-
      Iy is worked out for a flange of even thickness. That of an ST shape slopes, which takes up to
      a fifth off Iy and Sy: name the section, or give them.
  Sx:
    title: Elastic modulus about x, to the stem's tip
    symbol: S_x
    unit: in^3
    above: 0
    default: Ix / (d - y)
    typical: [0.09, 330]
  Sy: {title: Elastic modulus about y, symbol: S_y, unit: in^3, above: 0, default: 2 * Iy / bf, typical: [0.08, 330]}
  # The plastic axis lies in the flange, or else in the stem.
  Zx:
    title: Plastic modulus about x
    symbol: Z_x
    unit: in^3
    above: 0
    default: >-
      if(bf * tf >= hw * tw,
      bf * tf^2 / 4 + hw * tw * d / 2 - (hw * tw)^2 / (4 * bf),
      tw * hw^2 / 4 + bf * tf * d / 2 - (bf * tf)^2 / (4 * tw))
    typical: [0.19, 620]
  Zy:
    title: Plastic modulus about y
    symbol: Z_y
    unit: in^3
    above: 0
    default: (tf * bf^2 + hw * tw^2) / 4
    typical: [0.13, 520]
  J:
    title: Torsion constant
    unit: in^4
    above: 0
    default: (bf * tf^3 + hw * tw^3) / 3 - 0.21 * tf^4
    typical: [0.002, 1100]
  ro:
    title: Polar radius about the shear centre
    symbol: \bar{r}_o
    unit: in
    above: 0
    default: sqrt((y - tf / 2)^2 + (Ix + Iy) / A)
    typical: [0.6, 10]
  H: {title: Flexural constant, above: 0, max: 1, default: (Ix + Iy) / (A * ro^2), typical: [0.5, 1]}
