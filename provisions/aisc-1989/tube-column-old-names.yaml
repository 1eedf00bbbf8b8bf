format: 1
title: Earlier names in the tube and its worksheet
source:
  document: AISC Specification for Structural Steel Buildings, Allowable Stress Design
  short: AISC 1989
  year: 1989
  status: historic
  evidence: secondary
abstract: yes

old_names:
  Cc: column.Cc
  Fa: column.Fa
  z:
    title: Relative slenderness
    expr: slenderness / column.Cc
    sets: {column.Cc: slenderness / z}
  Fex: second_order_x.Fe
  Fey: second_order_y.Fe
  Cmx: second_order_x.Cm
  Cmy: second_order_y.Cm
  amplifier_x: second_order_x.amplifier
  amplifier_y: second_order_y.amplifier
  sway_length_x: second_order_x.sway_length
  sway_length_y: second_order_y.sway_length
  euler_x: second_order_x.euler
  euler_y: second_order_y.euler
  axial_ratio: interaction.axial_ratio
  mx1: interaction.mx1
  my1: interaction.my1
  mx2: interaction.mx2
  my2: interaction.my2
  H1_2: interaction.H1_2
