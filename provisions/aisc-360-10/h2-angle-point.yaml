format: 1
title: Axial force and flexure at one point of an angle
source:
  document: ANSI/AISC 360-10, Specification for Structural Steel Buildings
  short: AISC 360-10
  year: 2010
  status: historic
  evidence: secondary
note: >-
  The label `point` names the point. Each ratio has its sign, compression positive, and either end's
  moment about w may go with either end's about z. H2-1 as in Example E.14B gives a relieving term full
  credit at every point, and can pass an unequal angle beyond its plastic strength. So it is also taken
  with each term scaled to the point's distance from that axis, which is derived here.
abstract: yes
basis: none

inputs:
  p: {title: "Required over available axial strength, negative in tension"}
  mw1: {title: Required over available strength about w at end 1, symbol: "m_{w1}"}
  mw2: {title: Required over available strength about w at end 2, symbol: "m_{w2}"}
  mz1: {title: Required over available strength about z at end 1, symbol: "m_{z1}"}
  mz2: {title: Required over available strength about z at end 2, symbol: "m_{z2}"}
  sign_w: {title: Sign of the stress from a positive moment about w, symbol: s_w}
  sign_z: {title: Sign of the stress from a positive moment about z, symbol: s_z}
  share_w: {title: Distance from the w axis over the largest, symbol: k_w}
  share_z: {title: Distance from the z axis over the largest, symbol: k_z}

steps:
  w_high: {title: Most compressive term about w, symbol: "m_{w,\\mathrm{max}}", clause: H2, expr: "max(sign_w * mw1, sign_w * mw2)"}
  w_low: {title: Most tensile term about w, symbol: "m_{w,\\mathrm{min}}", clause: H2, expr: "min(sign_w * mw1, sign_w * mw2)"}
  z_high: {title: Most compressive term about z, symbol: "m_{z,\\mathrm{max}}", clause: H2, expr: "max(sign_z * mz1, sign_z * mz2)"}
  z_low: {title: Most tensile term about z, symbol: "m_{z,\\mathrm{min}}", clause: H2, expr: "min(sign_z * mz1, sign_z * mz2)"}
  full:
    title: Interaction with each term in full
    symbol: U_1
    clause: H2-1
    expr: max(abs(p + w_high + z_high), abs(p + w_low + z_low))
  scaled:
    title: Interaction with each term scaled to the point
    symbol: U_2
    clause: H2-1
    expr: max(abs(p + share_w * w_high + share_z * z_high), abs(p + share_w * w_low + share_z * z_low))

checks:
  stress: {title: Axial force and bending at the <point>, ratio: "max(full, scaled)", clause: H2-1}
