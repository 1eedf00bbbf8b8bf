# The gallery page. Each figure is drawn by its command when the site is built.
introduction: >-
  The comparisons in three papers, drawn again by [`sweep`](studies.md#sweep), and some changes of
  rule, weighed by [`impact`](impact.md) and [`reliability`](reliability.md). Each picture and
  each finding is the output of the command below it. To run one, save the files that it
  links to in one folder.

cases:
  L90x90x7.yaml: |
    # The tested angle, with fillet radii of 10 and 5 mm. The properties are derived.
    b: 9 cm
    t: 0.7 cm
    A: 12.22 cm^2
    r_min: 1.77 cm
    r_max: 3.48 cm
    y0: 2.99 cm
    J: 1.978 cm^4
    Cw: 12.33 cm^6
    beta_x: -5.98 cm
    y_heel: 3.48 cm
    y_toe: 3.17 cm
  angle-model.yaml: |
    format: 1
    title: Tower angle under dead load and wind
    source: Only an illustration. The paper gives the strength, and no statistics.
    acts_as: P
    loads:
      D: {share: 1, distribution: normal, bias: 1.05, cov: 0.10}
      W: {share: 4, distribution: gumbel, bias: 0.80, cov: 0.30}
    combinations:
      service: [{D: 1, W: 1}]
    strength:
      provision: wakabayashi-1965/capacity
      step: axial_capacity
      distribution: lognormal
      bias: 1.0
      cov: 0.10
    random:
      Fy: {distribution: lognormal, bias: 1.15, cov: 0.08}

# Parts of examples/wakabayashi-1965-tests.csv, by series.
tests:
  series-1-6.csv: ["1", "6"]
  series-2-3.csv: ["2", "3"]
  series-4-5.csv: ["4", "5"]

sections:
  - title: Local buckling of poles, 1973 and 2019
    figures:
      - name: polygons
        text: >-
          The 1973 rule has one curve for up to 12 sides. ASCE 48-19 has one each for 8, 12 and 16,
          and stops where 1973 goes on to elastic buckling. There is no axial load here: above
          1 ksi of it, ASCE 48-19 gives 8 sides the curve for 12. The axis is the flat's w/t, so
          each number of sides takes its own figure.
        command: >-
          asce-1973/pole-section asce-48-19/pole-section sides=12 t=0.25in bend_radius=1in Fy=65ksi
          loads=factored --vary D=15in:65in:200 --x w_t --show Fb
      - name: octagons
        text: With 8 sides, the later curve is the higher one.
        command: >-
          asce-1973/pole-section asce-48-19/pole-section sides=8 t=0.25in bend_radius=1in Fy=65ksi
          loads=factored --vary D=11in:43in:200 --x w_t --show Fb
      - name: round
        text: For round tubes, the strengths in compression (Fa) and in bending (Fb) have hardly moved.
        command: >-
          asce-1973/pole-section asce-48-19/pole-section sides=0 t=0.25in Fy=65ksi loads=factored
          --vary D=8in:50in:200 --x D_t --show Fa --show Fb

  - title: "Sign posts: Table 1 against Ld/bt"
    figures:
      - name: table-1
        findings: no
        text: >-
          The nine cases of Table 1 in Gunderson, Cetiner and Olson (1971), in order. Krefeld's
          formula stands in for case 9, the test points, which are lost with the paper's figures.
          These are elastic stresses, and may exceed the yield stress. Eqs. 18 and 20 are research
          proposals whose gain from the brace is argued, not derived.
        command: >-
          aasho-1968/sign-post@FS=1 aasho-1968/sign-post aisc-1963/sign-post aisc-1969/sign-post
          gunderson-1971/timoshenko gunderson-1971/eq-18@FS=1 gunderson-1971/eq-20@FS=1
          gunderson-1971/eq-18@FS=2 gunderson-1971/krefeld --case sign-post.yaml
          --vary L=12ft:45ft:200 --x z --show F_buckling

  - title: Angle tests against the theories
    text: >-
      The 57 tests of Wakabayashi and Nonaka (1965). The paper's figure that gave the offsets of the
      load is lost. Those of series 2, 3 and 4 are **fitted to the results, so agreement there is no
      independent proof** of a theory.
    figures:
      - name: central
        findings: no
        text: Central thrust. The curves are for the steel of series 1; series 6 yields at 3000 kgf/cm².
        command: >-
          wakabayashi-1965/euler wakabayashi-1965/tangent-modulus
          wakabayashi-1965/torsional-flexural wakabayashi-1965/local --case L90x90x7.yaml
          Fy=3100kgf/cm2 --vary L=30cm:280cm:150 --x slenderness --show critical_stress
          --tests series-1-6.csv --by series
      - name: in-plane
        findings: no
        text: The load is off centre along the axis of symmetry, toward the toes (2) or the heel (3).
        command: >-
          wakabayashi-1965/jezek@ey=-1.77cm wakabayashi-1965/jezek@ey=1.77cm --case L90x90x7.yaml
          Fy=3300kgf/cm2 --vary L=30cm:280cm:150 --x slenderness --show critical_stress
          --tests series-2-3.csv --by series
      - name: across
        findings: no
        text: >-
          The load is off the axis of symmetry. The curves are for series 4; no offsets are known
          for series 5.
        command: >-
          wakabayashi-1965/linearized wakabayashi-1965/modified-local
          wakabayashi-1965/torsional-flexural
          --case L90x90x7.yaml Fy=3200kgf/cm2 ex=1.74cm
          --vary L=30cm:280cm:150 --x slenderness --show critical_stress
          --tests series-4-5.csv --by series

  - title: JEC-127's safety factors, and the proposal
    figures:
      - name: ideal
        text: >-
          The factor on the ideal strength. The paper reads from its graph a peak at a slenderness
          of 106, and a factor below 1.5 past 165.
        command: >-
          wakabayashi-1965/capacity --case L90x90x7.yaml Fy=2300kgf/cm2 role=post
          --vary L=20cm:389cm:200 --x slenderness --show nu_i --level 1.5
      - name: actual
        text: >-
          The factor on the strength in a tower. The paper reads that it is below 1.3 for posts past
          140, and below 1 for web members under 40.
        command: >-
          wakabayashi-1965/capacity@role=post wakabayashi-1965/capacity@role=web
          --case L90x90x7.yaml Fy=2300kgf/cm2 --vary L=20cm:389cm:200 --x slenderness --show nu_a
          --level 1 --level 1.3
      - name: proposal
        findings: no
        text: >-
          The paper's aims for a revision, as `jec-127-proposed/angle` reads them, for a web member.
          Short ones lose up to 27%, and the stress steps up at a slenderness of 80.
        command: >-
          jec-127/angle jec-127-proposed/angle --case L90x90x7.yaml Fy=2300kgf/cm2 role=web
          --vary L=5cm:410cm:200 --x slenderness --show allowable_stress

  - title: A tube column, 1989 and 2022
    figures:
      - name: tube-map
        findings: no
        text: The utilization under AISC 360-22 over that under the 1989 rules, on service loads.
        command: >-
          aisc-1989/rect-tube aisc-360-22/rect-tube --case column.yaml
          --vary L=5ft:45ft:150 --vary t=0.2in:0.75in:150

  - title: A rolled beam under four editions of AISC
    figures:
      - name: beam-editions
        findings: no
        text: >-
          The allowable moment of a W18x50 against its unbraced length, under a uniform moment. The
          three editions of AISC 360 share one curve. The 1989 rules step down from 0.66 Fy to
          0.60 Fy at Lc.
        command: >-
          aisc-1989/i-shape aisc-360-10/i-shape aisc-360-16/i-shape aisc-360-22/i-shape
          section=W18x50 Fy=50ksi loads=service --vary L=1ft:35ft:200 --show moment_capacity_x

  - title: One rolled shape under four countries' codes
    text: >-
      A W10x33 of 50 ksi steel. Each design strength has its code's own resistance factor, and the
      codes' load factors differ too, so a higher curve is not by itself a less safe one.
    figures:
      - name: four-columns
        findings: no
        text: The strength in compression against the length.
        command: >-
          aisc-360-22/i-shape en-1993-1-1-2005/i-shape csa-s16-19/i-shape as-4100-2020/i-shape
          section=W10x33 Fy=50ksi loads=factored --vary L=1ft:32ft:200 --show axial_capacity
      - name: four-beams
        findings: no
        text: The strength in bending against the unbraced length, under a uniform moment.
        command: >-
          aisc-360-22/i-shape en-1993-1-1-2005/i-shape csa-s16-19/i-shape as-4100-2020/i-shape
          section=W10x33 Fy=50ksi loads=factored --vary L=1ft:40ft:200 --show moment_capacity_x

  - title: Whom a change touches
    text: >-
      Every section and length in these grids counts once, so the figures describe the grids and
      not any stock of structures.
    figures:
      - name: impact-angles
        study: impact
        text: >-
          JEC-127 against the proposal, over equal-leg angles that each carry 10 tf. Short web
          members lose most. Posts with a slenderness of 150 or more are barred, and have no ratio.
        command: >-
          jec-127/angle jec-127-proposed/angle Fy=2300kgf/cm2 P=10tf --family L
          --vary L=50cm:400cm:36 --vary role=post,web
      - name: impact-posts
        study: impact
        text: >-
          The W shapes as braced sign posts. Against AASHO 1968, Eq. 18 of Gunderson, Cetiner and
          Olson only ever lowers the utilization here, and most for narrow, long
          posts. Its gain from the brace is argued, not derived.
        command: >-
          aasho-1968/sign-post gunderson-1971/eq-18 tip=braced Fb_basic=22ksi Mx=25kip-ft
          --family W --vary L=12ft:40ft:15
      - name: impact-tubes
        study: impact
        text: >-
          AISC 360-16 against 360-10, for the strength of tubes in compression. The later edition
          finds the effective width of a slender wall another way, and no other tube changes.
        command: >-
          aisc-360-10/rect-tube aisc-360-16/rect-tube loads=factored Fy=50ksi --family HSS
          --vary L=4ft:40ft:10 --show axial_capacity

  - title: How safe each version is
    text: >-
      **The statistics of both models are only an illustration**, and come from no study. Read
      the shapes of the curves and the gaps between them, not their level.
    figures:
      - name: beta-angles
        study: reliability
        text: >-
          A web member of a tower, with the strength that Wakabayashi and Nonaka give it. JEC-127
          is least safe for the shortest members, which is the paper's argument. The proposal
          lifts those, and steps back down to JEC-127 at a slenderness of 80.
        command: >-
          jec-127/angle jec-127-proposed/angle --model angle-model.yaml --case L90x90x7.yaml
          Fy=2300kgf/cm2 role=web --vary L=20cm:350cm:100 --x slenderness
      - name: beta-tubes
        study: reliability
        text: >-
          A tube column under AISC 1989 and 360-22. One safety factor for all loads gives a wide
          margin where dead load prevails. Load factors even that out.
        command: >-
          aisc-1989/rect-tube aisc-360-22/rect-tube --model tube-model.yaml d=8in b=8in t=0.5in
          wall=actual Fy=46ksi L=180in --vary L/D=0.25:5:39
