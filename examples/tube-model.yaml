# The true strength and loads of a tube column, for `clausewise reliability`.
format: 1
title: Tube column under dead and live load
source: >-
  Only an illustration. The figures are of the size that is usual in calibrating steel codes, and
  are not taken from any one study.
acts_as: P            # each provision's member is loaded until its utilization is exactly 1
loads:                # share: nominal sizes, in proportion. bias: mean over nominal
  D: {share: 1, distribution: normal, bias: 1.05, cov: 0.10}
  L: {share: 3, distribution: gumbel, bias: 1.00, cov: 0.25}
combinations:         # for each basis, a list or a set's id
  service: [{D: 1, L: 1}]
  factored: [{D: 1.4}, {D: 1.2, L: 1.6}]
strength:             # the true strength, the same for all: a step, times a model error
  {provision: aisc-360-22/rect-tube, step: Pn, distribution: lognormal, bias: 1.03, cov: 0.05}
random:               # inputs of the strength, about the case's values
  Fy: {distribution: lognormal, bias: 1.10, cov: 0.06}
  t: {distribution: normal, bias: 0.97, cov: 0.03}
