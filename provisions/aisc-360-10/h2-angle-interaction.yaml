format: 1
title: Axial force and flexure of an angle about its principal axes
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: H2-1 with signs, at the two toes and the heel. With equal legs, the heel is on the w axis.
abstract: yes
basis: none

inputs:
  p: {title: "Required over available axial strength, negative in tension"}
  Mw1: {title: Moment about w at end 1, symbol: "M_{w1}", unit: kip*ft}
  Mw2: {title: Moment about w at end 2, symbol: "M_{w2}", unit: kip*ft}
  Mz1: {title: Moment about z at end 1, symbol: "M_{z1}", unit: kip*ft}
  Mz2: {title: Moment about z at end 2, symbol: "M_{z2}", unit: kip*ft}
  B1w: {title: Moment amplifier about w, symbol: "B_{1w}"}
  B1z: {title: Moment amplifier about z, symbol: "B_{1z}"}
  Mcw: {title: Available flexural strength about w, symbol: "M_{cw}", unit: kip*ft}
  Mcz: {title: Available flexural strength about z, symbol: "M_{cz}", unit: kip*ft}
  b: {title: Long leg, unit: in, above: 0}
  d: {title: Short leg, unit: in, above: 0}
  wA: {title: Short leg's toe from the z axis, symbol: w_A, unit: in}
  wB: {title: Heel from the z axis, symbol: w_B, unit: in}
  wC: {title: Long leg's toe from the z axis, symbol: w_C, unit: in}
  w_max: {title: Farthest point from the z axis, symbol: "w_{\\mathrm{max}}", unit: in}
  zA: {title: Short leg's toe from the w axis, symbol: z_A, unit: in}
  zB: {title: Heel from the w axis, symbol: z_B, unit: in}
  zC: {title: Long leg's toe from the w axis, symbol: z_C, unit: in}
  z_max: {title: Farthest point from the w axis, symbol: "z_{\\mathrm{max}}", unit: in}

steps:
  mw1: {title: Required over available strength about w at end 1, symbol: "m_{w1}", clause: H2, expr: "if(Mw1 != 0, B1w * Mw1 / Mcw, 0)"}
  mw2: {title: Required over available strength about w at end 2, symbol: "m_{w2}", clause: H2, expr: "if(Mw2 != 0, B1w * Mw2 / Mcw, 0)"}
  mz1: {title: Required over available strength about z at end 1, symbol: "m_{z1}", clause: H2, expr: "if(Mz1 != 0, B1z * Mz1 / Mcz, 0)"}
  mz2: {title: Required over available strength about z at end 2, symbol: "m_{z2}", clause: H2, expr: "if(Mz2 != 0, B1z * Mz2 / Mcz, 0)"}
  short_toe:
    title: At the short leg's toe
    clause: H2
    use: ./h2-angle-point
    checks: yes
    labels: {point: short leg's toe}
    pass: [p, mw1, mw2, mz1, mz2]
    with: {sign_w: -1, sign_z: 1, share_w: zA / z_max, share_z: wA / w_max}
  heel:
    title: At the heel
    clause: H2
    use: ./h2-angle-point
    checks: yes
    labels: {point: heel}
    pass: [p, mw1, mw2, mz1, mz2]
    with: {sign_w: "if(b == d, 0, -1)", sign_z: -1, share_w: zB / z_max, share_z: wB / w_max}
  long_toe:
    title: At the long leg's toe
    clause: H2
    use: ./h2-angle-point
    checks: yes
    labels: {point: long leg's toe}
    pass: [p, mw1, mw2, mz1, mz2]
    with: {sign_w: 1, sign_z: 1, share_w: zC / z_max, share_z: wC / w_max}
