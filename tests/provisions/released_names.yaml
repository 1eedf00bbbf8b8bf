# What release 0.1.0 offered: each file's id, and each provision's names. They must keep working.
aasho-1968/sign-post:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy
  steps: Sx Sy E_beam warping_term mu torsion_term F_critical FS z tapered F_buckling Fb moment_capacity_x E P_euler_x
    P_euler_y axial_term bending_term fvy fvx shear_term
  rules: flanges_fit web_fits web_height_fits taper_ignored below_euler_x below_euler_y interaction
aasho-1968/wind:
  inputs: W
  steps: normal_a lateral_a normal_b lateral_b
  rules: ''
aisc-1963/sign-post:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy
  steps: Sx Sy z F_critical FS tapered F_buckling Fb moment_capacity_x E P_euler_x P_euler_y axial_term bending_term
    fvy fvx shear_term
  rules: flanges_fit web_fits web_height_fits taper_ignored below_euler_x below_euler_y interaction
aisc-1969/sign-post:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy
  steps: Sx Sy Cb z base.F_critical F_critical FS tapered F_buckling Fb moment_capacity_x E P_euler_x P_euler_y
    axial_term bending_term fvy fvx shear_term
  rules: flanges_fit web_fits web_height_fits taper_ignored below_euler_x below_euler_y gradient_needs_brace interaction
aisc-1989/rect-tube:
  inputs: d b t wall Fy L Kx Ky sway_x sway_y analysis P Mx Mx2 My My2 Vx Vy T parts_x.B parts_x.H parts_x.t parts_y.B
    parts_y.H parts_y.t wall_b.ratio wall_b.slender_limit wall_b.t wall_b.Fy wall_d.ratio wall_d.slender_limit wall_d.t
    wall_d.Fy bending_x.B bending_x.H bending_x.t bending_x.L bending_x.Fy bending_x.q bending_x.M bending_x.flange_ratio
    bending_x.compact_limit bending_x.web_limit effective_x.H effective_x.t effective_x.A effective_x.I effective_x.w
    effective_x.be bending_y.B bending_y.H bending_y.t bending_y.L bending_y.Fy bending_y.q bending_y.M bending_y.flange_ratio
    bending_y.compact_limit bending_y.web_limit effective_y.H effective_y.t effective_y.A effective_y.I effective_y.w
    effective_y.be webs_y.H webs_y.t webs_y.Fy webs_x.H webs_x.t webs_x.Fy
  steps: Mx_max My_max qx qy t_design A parts_x.webs parts_x.flanges parts_x.arm parts_x.corners Ix parts_y.webs
    parts_y.flanges parts_y.arm parts_y.corners Iy Sx Sy rx ry slenderness_x slenderness_y slenderness b_ratio d_ratio
    slender_limit wall_b.w wall_b.slender wall_b.f wall_b.be wall_d.w wall_d.slender wall_d.f wall_d.be Q compact_limit
    fa web_limit bending_x.Lc bending_x.Fb Fbx effective_x.a effective_x.y effective_x.e effective_x.Ie effective_x.Se
    moment_capacity_x bending_y.Lc bending_y.Fb Fby effective_y.a effective_y.y effective_y.e effective_y.Ie effective_y.Se
    moment_capacity_y E weight Cc z Fa axial_capacity Fex Fey Cmx Cmy amplifier_x amplifier_y axial_ratio mx1 my1
    mx2 my2 H1_2 amplified H1_1 webs_y.ratio webs_y.yield_limit webs_y.buckles webs_y.kv webs_y.Cv_elastic webs_y.Cv
    webs_y.Fv webs_y.capacity webs_x.ratio webs_x.yield_limit webs_x.buckles webs_x.kv webs_x.Cv_elastic webs_x.Cv
    webs_x.Fv webs_x.capacity
  rules: corners_fit second_order_unscaled sway_length_x sway_length_y euler_x euler_y bending_x.proportions bending_x.web_range
    bending_y.proportions bending_y.web_range slenderness_range stability yielding light_compression tension shear_y
    shear_x
aisc-1989/tube-bending:
aisc-1989/tube-column:
aisc-1989/tube-shear:
aisc-1989/tube-wall:
aisc-1989/tube-worksheet:
  inputs: d b t wall Fy L Kx Ky sway_x sway_y analysis P Mx Mx2 My My2 Vx Vy T parts_x.B parts_x.H parts_x.t parts_y.B
    parts_y.H parts_y.t
  steps: Mx_max My_max qx qy t_design A parts_x.webs parts_x.flanges parts_x.arm parts_x.corners Ix parts_y.webs
    parts_y.flanges parts_y.arm parts_y.corners Iy Sx Sy rx ry slenderness_x slenderness_y slenderness b_ratio d_ratio
    Q compact_limit CF Lc Fb moment_capacity_x moment_capacity_y E weight slender_limit fa Cc z Fa axial_capacity
    Fex Fey Cmx Cmy amplifier_x amplifier_y axial_ratio mx1 my1 mx2 my2 H1_2 Cb H1_1 t_next
  rules: corners_fit second_order_unscaled sway_length_x sway_length_y euler_x euler_y yield_range no_tension no_slender_wall
    slenderness_range compact_d_wall peaks_together stability yielding
aisc-360-10/rect-tube:
  inputs: d b t wall Fy L Kx Ky sway_x sway_y analysis P Mx Mx2 My My2 Vx Vy T parts_x.B parts_x.H parts_x.t parts_y.B
    parts_y.H parts_y.t wall_b.ratio wall_b.slender_limit wall_b.t wall_b.E wall_b.f wall_d.ratio wall_d.slender_limit
    wall_d.t wall_d.E wall_d.f about_x.B about_x.H about_x.t about_x.A about_x.I about_x.S about_x.E about_x.Fy
    about_x.s about_x.flange_ratio about_x.web_ratio about_x.plastic.B about_x.plastic.H about_x.plastic.t about_x.effective.H
    about_x.effective.t about_x.effective.A about_x.effective.I about_x.effective.w about_x.effective.be about_y.B
    about_y.H about_y.t about_y.A about_y.I about_y.S about_y.E about_y.Fy about_y.s about_y.flange_ratio about_y.web_ratio
    about_y.plastic.B about_y.plastic.H about_y.plastic.t about_y.effective.H about_y.effective.t about_y.effective.A
    about_y.effective.I about_y.effective.w about_y.effective.be
  steps: Mx_max My_max qx qy t_design A parts_x.webs parts_x.flanges parts_x.arm parts_x.corners Ix parts_y.webs
    parts_y.flanges parts_y.arm parts_y.corners Iy Sx Sy rx ry slenderness_x slenderness_y slenderness b_ratio d_ratio
    E s method.phi method.alpha Fe slender_limit wall_b.w wall_d.w f wall_b.be wall_b.lost wall_d.be wall_d.lost
    Ae Q Fcr Pn axial_capacity tension_capacity about_x.plastic.k about_x.plastic.outline about_x.plastic.hole about_x.Z
    about_x.Mp about_x.flange about_x.be about_x.effective.a about_x.effective.y about_x.effective.e about_x.effective.Ie
    about_x.effective.Se about_x.M_noncompact about_x.M_flange about_x.M_web about_x.Mn about_x.u about_x.Cv about_x.Vn
    about_y.plastic.k about_y.plastic.outline about_y.plastic.hole about_y.Z about_y.Mp about_y.flange about_y.be
    about_y.effective.a about_y.effective.y about_y.effective.e about_y.effective.Ie about_y.effective.Se about_y.M_noncompact
    about_y.M_flange about_y.M_web about_y.Mn about_y.u about_y.Cv about_y.Vn Mnx Mny moment_capacity_x moment_capacity_y
    Vny Vnx Vcy Vcx wall_ratio Fcr_torsion C Tn Tc Pe1x Cmx B1x Mrx Pe1y Cmy B1y Mry axial_ratio bending_ratio torsion_ratio
    shear_ratio
  rules: corners_fit second_order_unscaled wall_range sway_length_x sway_moment_x euler_x sway_length_y sway_moment_y
    euler_y slenderness_range high_axial low_axial shear_y shear_x torsion combined_torsion
aisc-360-10/tube-axis:
aisc-360-10/tube-wall:
aisc-360-16/rect-tube:
  inputs: d b t wall Fy L Kx Ky sway_x sway_y analysis P Mx Mx2 My My2 Vx Vy T parts_x.B parts_x.H parts_x.t parts_y.B
    parts_y.H parts_y.t wall_b.ratio wall_b.slender_limit wall_b.t wall_b.c1 wall_b.c2 wall_b.Fy wall_b.Fn wall_d.ratio
    wall_d.slender_limit wall_d.t wall_d.c1 wall_d.c2 wall_d.Fy wall_d.Fn about_x.B about_x.H about_x.t about_x.A
    about_x.I about_x.S about_x.E about_x.Fy about_x.s about_x.flange_ratio about_x.web_ratio about_x.plastic.B
    about_x.plastic.H about_x.plastic.t about_x.effective.H about_x.effective.t about_x.effective.A about_x.effective.I
    about_x.effective.w about_x.effective.be about_x.L about_x.r about_x.J about_y.B about_y.H about_y.t about_y.A
    about_y.I about_y.S about_y.E about_y.Fy about_y.s about_y.flange_ratio about_y.web_ratio about_y.plastic.B
    about_y.plastic.H about_y.plastic.t about_y.effective.H about_y.effective.t about_y.effective.A about_y.effective.I
    about_y.effective.w about_y.effective.be about_y.L about_y.r about_y.J column.slenderness column.Fe column.Fy
    column.s
  steps: Mx_max My_max qx qy t_design A parts_x.webs parts_x.flanges parts_x.arm parts_x.corners Ix parts_y.webs
    parts_y.flanges parts_y.arm parts_y.corners Iy Sx Sy rx ry slenderness_x slenderness_y slenderness b_ratio d_ratio
    E s method.phi method.alpha Fe slender_limit column.Fn wall_b.full_limit wall_b.reduced wall_b.w wall_b.x wall_b.be
    wall_b.lost wall_d.full_limit wall_d.reduced wall_d.w wall_d.x wall_d.be wall_d.lost Ae Pn axial_capacity tension_capacity
    Ap perimeter J about_x.plastic.k about_x.plastic.outline about_x.plastic.hole about_x.Z about_x.Mp about_x.flange
    about_x.be about_x.effective.a about_x.effective.y about_x.effective.e about_x.effective.Ie about_x.effective.Se
    about_x.M_noncompact about_x.M_flange about_x.M_web about_x.major about_x.k about_x.Lp about_x.Lr about_x.M_lateral
    about_x.Mn about_x.u about_x.Cv about_x.Vn about_y.plastic.k about_y.plastic.outline about_y.plastic.hole about_y.Z
    about_y.Mp about_y.flange about_y.be about_y.effective.a about_y.effective.y about_y.effective.e about_y.effective.Ie
    about_y.effective.Se about_y.M_noncompact about_y.M_flange about_y.M_web about_y.major about_y.k about_y.Lp
    about_y.Lr about_y.M_lateral about_y.Mn about_y.u about_y.Cv about_y.Vn Mnx Mny moment_capacity_x moment_capacity_y
    Vny Vnx Vcy Vcx wall_ratio Fcr_torsion C Tn Tc Pe1x Cmx B1x Mrx Pe1y Cmy B1y Mry axial_ratio bending_ratio torsion_ratio
    shear_ratio
  rules: corners_fit second_order_unscaled wall_range sway_length_x sway_moment_x euler_x sway_length_y sway_moment_y
    euler_y slenderness_range high_axial low_axial shear_y shear_x torsion combined_torsion
aisc-360-16/tube-axis:
aisc-360-22/rect-tube:
  inputs: d b t wall Fy L Kx Ky sway_x sway_y analysis P Mx Mx2 My My2 Vx Vy T parts_x.B parts_x.H parts_x.t parts_y.B
    parts_y.H parts_y.t wall_b.ratio wall_b.slender_limit wall_b.t wall_b.c1 wall_b.c2 wall_b.Fy wall_b.Fn wall_d.ratio
    wall_d.slender_limit wall_d.t wall_d.c1 wall_d.c2 wall_d.Fy wall_d.Fn about_x.B about_x.H about_x.t about_x.A
    about_x.I about_x.S about_x.E about_x.Fy about_x.s about_x.flange_ratio about_x.web_ratio about_x.plastic.B
    about_x.plastic.H about_x.plastic.t about_x.effective.H about_x.effective.t about_x.effective.A about_x.effective.I
    about_x.effective.w about_x.effective.be about_x.L about_x.r about_x.J about_y.B about_y.H about_y.t about_y.A
    about_y.I about_y.S about_y.E about_y.Fy about_y.s about_y.flange_ratio about_y.web_ratio about_y.plastic.B
    about_y.plastic.H about_y.plastic.t about_y.effective.H about_y.effective.t about_y.effective.A about_y.effective.I
    about_y.effective.w about_y.effective.be about_y.L about_y.r about_y.J column.slenderness column.Fe column.Fy
    column.s
  steps: Mx_max My_max qx qy t_design A parts_x.webs parts_x.flanges parts_x.arm parts_x.corners Ix parts_y.webs
    parts_y.flanges parts_y.arm parts_y.corners Iy Sx Sy rx ry slenderness_x slenderness_y slenderness b_ratio d_ratio
    E s method.phi method.alpha Fe slender_limit column.Fn wall_b.full_limit wall_b.reduced wall_b.w wall_b.x wall_b.be
    wall_b.lost wall_d.full_limit wall_d.reduced wall_d.w wall_d.x wall_d.be wall_d.lost Ae Pn axial_capacity tension_capacity
    Ap perimeter J about_x.plastic.k about_x.plastic.outline about_x.plastic.hole about_x.Z about_x.Mp about_x.flange
    about_x.be about_x.effective.a about_x.effective.y about_x.effective.e about_x.effective.Ie about_x.effective.Se
    about_x.M_noncompact about_x.M_flange about_x.M_web about_x.major about_x.k about_x.Lp about_x.Lr about_x.M_lateral
    about_x.Mn about_x.u about_x.Cv about_x.Vn about_y.plastic.k about_y.plastic.outline about_y.plastic.hole about_y.Z
    about_y.Mp about_y.flange about_y.be about_y.effective.a about_y.effective.y about_y.effective.e about_y.effective.Ie
    about_y.effective.Se about_y.M_noncompact about_y.M_flange about_y.M_web about_y.major about_y.k about_y.Lp
    about_y.Lr about_y.M_lateral about_y.Mn about_y.u about_y.Cv about_y.Vn Mnx Mny moment_capacity_x moment_capacity_y
    Vny Vnx Vcy Vcx wall_ratio Fcr_torsion C Tn Tc Pe1x Cmx B1x Mrx Pe1y Cmy B1y Mry axial_ratio bending_ratio torsion_ratio
    shear_ratio
  rules: corners_fit second_order_unscaled wall_range sway_length_x sway_moment_x euler_x sway_length_y sway_moment_y
    euler_y slenderness_range high_axial low_axial shear_y shear_x torsion combined_torsion
aisc-360-22/sign-post:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy column.slenderness column.Fe column.Fy column.s web.ratio web.slender_limit web.t web.c1 web.c2
    web.Fy web.Fn half_flange.ratio half_flange.slender_limit half_flange.t half_flange.c1 half_flange.c2 half_flange.Fy
    half_flange.Fn
  steps: Sx Sy E s method.phi method.alpha rx ry flange_ratio web_ratio Mp ho rts j FL Lp Lr Fcr M_lateral noncompact
    M_flange Mnx Mpy Mny moment_capacity_x moment_capacity_y Kx Ky slenderness Fe column.Fn web.full_limit web.reduced
    web.w web.x web.be web.lost half_flange.full_limit half_flange.reduced half_flange.w half_flange.x half_flange.be
    half_flange.lost Ae Pn axial_capacity tension_capacity Cv1 Vny Vcy Vnx Vcx Pex Pey Mrx Mry axial_ratio bending_ratio
  rules: flanges_fit web_fits web_height_fits prismatic compact_web flange_range stiffness_fits area_fits euler_x
    euler_y high_axial low_axial shear_y shear_x
aisc-360-22/tube-axis:
asce-10-15/angle:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P
  steps: slenderness E w_t w_t_limit w_t_elastic Fcr effective_slenderness greatest_slenderness Cc Fa axial_capacity
    tension_capacity
  rules: leg_fits net_area_fits radii_in_order leg_slenderness member_slenderness load_position compression tension
asce-1973/beam-column:
  inputs: A Ix Iy Sx J Cw L Kx Ky Fy laterally_braced P Mx Mx2 column.slenderness column.Fy column.E beam.slenderness
    beam.Fy beam.E
  steps: rx M q E G Cm KL M_cr r_eq slenderness_ltb slenderness_x slenderness column.Cc column.F beam.Cc beam.F
    Fa Fb axial_capacity moment_capacity_x FE fa fb
  rules: compression_only below_euler yielding braced_stability unbraced_stability
asce-1973/column-curve:
asce-1973/pole-section:
  inputs: sides D t Fy bend_radius orientation P Mx My V T tube.sides tube.D tube.t
  steps: tube.Di tube.k tube.A tube.I c S delta M fa fb D_t D_t_axial w w_t w_t_yield w_t_elastic Fa D_t_bending
    Fb sigma_t axial_capacity moment_capacity D_t_max
  rules: hollow has_flats factored_before_analysis round_range tested_sides plate_behaviour manufactured_tube round_interaction
    compression tension
asce-1973/tapered-column:
  inputs: sides D_top D_base t L Fy ends P small_end.sides small_end.D small_end.t column.slenderness column.Fy
    column.E
  steps: small_end.Di small_end.k small_end.A small_end.I rho E P_star P_elastic r0 slenderness column.Cc column.F
    Fa axial_capacity
  rules: hollow small_end_first compression_only taper_range compression
asce-1973/tapered-column-numerical:
  inputs: sides D_top D_base t L Fy ends P small_end.sides small_end.D small_end.t
  steps: small_end.Di small_end.k small_end.A small_end.I rho E P_star P_elastic P_yield proportional_limit load_ratio
    Fa axial_capacity
  rules: hollow small_end_first compression_only taper_range compression
asce-48-19/pole-section:
  inputs: sides D t Fy bend_radius orientation P Mx My V T tube.sides tube.D tube.t
  steps: tube.Di tube.k tube.A tube.I c S delta M fa fb curve w w_t E lambda lambda_1 D_t x Fa Fb sigma_t axial_capacity
    moment_capacity lambda_2 Dm q j tau Fv compression_ratio
  rules: hollow has_flats factored_before_analysis flat_range round_range round_interaction compression tension
    shear
common/aisc-360-column-curve:
common/aisc-360-effective-width:
common/aisc-360-method:
common/jezek:
common/pole-strength:
common/pole-tube:
common/rect-tube-effective-modulus:
common/rect-tube-inertia:
common/rect-tube-plastic-modulus:
common/rect-tube-section:
common/sign-post-buckling:
common/sign-post-interaction:
common/tangent-modulus:
common/tangent-ratio:
common/tower-angle-strength:
gunderson-1971/cantilever:
gunderson-1971/de-vries:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy
  steps: Sx Sy z F_critical FS tapered F_buckling moment_capacity_x
  rules: flanges_fit web_fits web_height_fits taper_ignored
gunderson-1971/eq-18:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy taper.d taper.bf taper.d_tip taper.bf_tip taper.tf taper.tw
  steps: Sx Sy tapered taper.Z0 taper.Z1 taper.alpha taper.R R Kx E G x GA u Ky C F_critical FS z F_buckling Fb
    moment_capacity_x P_euler_x P_euler_y axial_term bending_term fvy fvx shear_term
  rules: flanges_fit web_fits web_height_fits below_euler_x below_euler_y bracket_positive bracket_small taper.moduli_ratio
    brace_credit interaction
gunderson-1971/eq-20:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy taper.d taper.bf taper.d_tip taper.bf_tip taper.tf taper.tw
  steps: Sx Sy tapered taper.Z0 taper.Z1 taper.alpha taper.R R Kx E G x GA u Ky z x_flanges y F_critical FS F_buckling
    Fb moment_capacity_x P_euler_x P_euler_y axial_term bending_term fvy fvx shear_term
  rules: flanges_fit web_fits web_height_fits below_euler_x below_euler_y bracket_positive bracket_small taper.moduli_ratio
    brace_credit interaction
gunderson-1971/eq-21:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy taper.d taper.bf taper.d_tip taper.bf_tip taper.tf taper.tw
  steps: Sx Sy tapered taper.Z0 taper.Z1 taper.alpha taper.R R Kx E G x GA u Ky z x_flanges y F_critical FS F_buckling
    Fb moment_capacity_x P_euler_x P_euler_y axial_term bending_term fvy fvx shear_term
  rules: flanges_fit web_fits web_height_fits below_euler_x below_euler_y bracket_positive bracket_small taper.moduli_ratio
    brace_credit interaction
gunderson-1971/eq-23:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy
  steps: Sx Sy z F_critical FS tapered F_buckling Fb moment_capacity_x E P_euler_x P_euler_y axial_term bending_term
    fvy fvx shear_term
  rules: flanges_fit web_fits web_height_fits below_euler_x below_euler_y brace_credit braced_tip prismatic interaction
gunderson-1971/krefeld:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy taper.d taper.bf taper.d_tip taper.bf_tip taper.tf taper.tw
  steps: Sx Sy tapered taper.Z0 taper.Z1 taper.alpha taper.R R z F_critical FS F_buckling moment_capacity_x
  rules: flanges_fit web_fits web_height_fits taper.moduli_ratio braced_tip tested_range
gunderson-1971/krefeld-short:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy taper.d taper.bf taper.d_tip taper.bf_tip taper.tf taper.tw
  steps: Sx Sy tapered taper.Z0 taper.Z1 taper.alpha taper.R R z F_critical FS F_buckling moment_capacity_x
  rules: flanges_fit web_fits web_height_fits taper.moduli_ratio braced_tip tested_range
gunderson-1971/secant:
  inputs: P A e c r L
  steps: E fa F_euler f_max
  rules: eccentricity_size below_euler
gunderson-1971/taper:
gunderson-1971/timoshenko:
  inputs: d bf tf tw L Fy tip brace_offset d_tip bf_tip A Ix Iy J Zx Zy web_height Fb_basic Fa_column Fv_basic P
    Mx My Vx Vy
  steps: Sx Sy E G C x P_critical F_critical FS z tapered F_buckling moment_capacity_x Kx GA u Ky F_restrained
  rules: flanges_fit web_fits web_height_fits taper_ignored bracket_positive bracket_small
jec-127-proposed/angle:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P strength.slenderness strength.role strength.E strength.Fy strength.ideal.sigma_e strength.ideal.Fy strength.ideal.steel.sigma
    strength.ideal.steel.Fy strength.eccentric.slenderness strength.eccentric.m strength.eccentric.E strength.eccentric.Fy
  steps: slenderness base.allowable_stress k E strength.sigma_e strength.ideal.steel.sigma_p strength.ideal.sigma
    strength.ideal.steel.tau strength.n strength.m strength.eccentric.slenderness_switch strength.eccentric.p_one
    strength.eccentric.p_both strength.eccentric.sigma strength.actual ideal_limit actual_limit allowable_stress
    axial_capacity tension_capacity
  rules: leg_fits net_area_fits radii_in_order slenderness_range weaker_steel stronger_steel load_position post_slenderness
    compression tension
jec-127/angle:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P
  steps: slenderness allowable_stress axial_capacity tension_capacity
  rules: leg_fits net_area_fits radii_in_order slenderness_range weaker_steel stronger_steel load_position compression
    tension
wakabayashi-1965/capacity:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P strength.slenderness strength.role strength.E strength.Fy strength.ideal.sigma_e strength.ideal.Fy strength.ideal.steel.sigma
    strength.ideal.steel.Fy strength.eccentric.slenderness strength.eccentric.m strength.eccentric.E strength.eccentric.Fy
    jec.b jec.t jec.A jec.r_min jec.L jec.Fy jec.role jec.A_net jec.fillet jec.eccentric_ends jec.restrained_ends
    jec.r_max jec.y0 jec.J jec.Cw jec.beta_x jec.y_heel jec.y_toe jec.ex jec.ey jec.P
  steps: slenderness E strength.n strength.m strength.eccentric.slenderness_switch strength.eccentric.p_one strength.eccentric.p_both
    strength.eccentric.sigma strength.actual strength.sigma_e strength.ideal.steel.sigma_p strength.ideal.sigma
    strength.ideal.steel.tau critical_stress axial_capacity jec.slenderness jec.allowable_stress jec.axial_capacity
    jec.tension_capacity nu_a nu_i
  rules: leg_fits net_area_fits radii_in_order load_position jec.leg_fits jec.net_area_fits jec.radii_in_order jec.slenderness_range
    jec.weaker_steel jec.stronger_steel jec.load_position
wakabayashi-1965/elastic-root:
wakabayashi-1965/euler:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P
  steps: slenderness E sigma_e critical_stress axial_capacity
  rules: leg_fits net_area_fits radii_in_order load_position elastic_range
wakabayashi-1965/jezek:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P eccentric.slenderness eccentric.m eccentric.E eccentric.Fy
  steps: slenderness m E eccentric.slenderness_switch eccentric.p_one eccentric.p_both eccentric.sigma critical_stress
    axial_capacity
  rules: leg_fits net_area_fits radii_in_order load_position
wakabayashi-1965/linearized:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P elastic.L elastic.A elastic.r_min elastic.r_max elastic.y0 elastic.J elastic.Cw elastic.beta_x elastic.ex
    elastic.ey elastic.E elastic.G shortest.L shortest.A shortest.r_min shortest.r_max shortest.y0 shortest.J shortest.Cw
    shortest.beta_x shortest.ex shortest.ey shortest.E shortest.G shortest.k longest.L longest.A longest.r_min longest.r_max
    longest.y0 longest.J longest.Cw longest.beta_x longest.ex longest.ey longest.E longest.G longest.k knee.L knee.A
    knee.r_min knee.r_max knee.y0 knee.J knee.Cw knee.beta_x knee.ex knee.ey knee.E knee.G knee.k
  steps: slenderness E G k knee.i slenderness_knee knee.sigma_X knee.sigma_Y knee.a2 knee.sigma_T knee.a3 knee.q
    knee.d1 knee.d2 knee.p knee.D knee.r knee.sigma knee.peak sigma_0 elastic.sigma_X elastic.sigma_Y elastic.a2
    elastic.i elastic.sigma_T elastic.a3 elastic.q elastic.d1 elastic.d2 elastic.p elastic.D elastic.r elastic.sigma
    critical_stress axial_capacity shortest.i shortest.sigma_X shortest.sigma_Y shortest.sigma_T shortest.a2 shortest.a3
    shortest.d1 shortest.d2 shortest.q shortest.p shortest.D shortest.r shortest.sigma shortest.peak longest.i longest.sigma_X
    longest.sigma_Y longest.sigma_T longest.a2 longest.a3 longest.d1 longest.d2 longest.q longest.p longest.D longest.r
    longest.sigma longest.peak
  rules: leg_fits net_area_fits radii_in_order load_position knee_in_range
wakabayashi-1965/local:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P steel.sigma steel.Fy
  steps: slenderness E mu k steel.sigma_p sigma_leg steel.tau critical_stress axial_capacity
  rules: leg_fits net_area_fits radii_in_order load_position
wakabayashi-1965/local-long:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P steel.sigma steel.Fy
  steps: slenderness E mu k steel.sigma_p sigma_leg steel.tau critical_stress axial_capacity
  rules: leg_fits net_area_fits radii_in_order load_position
wakabayashi-1965/modified-local:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P steel.sigma steel.Fy
  steps: slenderness E mu k steel.sigma_p sigma_leg steel.tau a critical_stress axial_capacity
  rules: leg_fits net_area_fits radii_in_order load_position
wakabayashi-1965/peak-stress:
wakabayashi-1965/tangent-modulus:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P inelastic.sigma_e inelastic.Fy inelastic.steel.sigma inelastic.steel.Fy
  steps: slenderness E sigma_e inelastic.steel.sigma_p inelastic.sigma inelastic.steel.tau critical_stress axial_capacity
  rules: leg_fits net_area_fits radii_in_order load_position
wakabayashi-1965/theory:
wakabayashi-1965/torsional-flexural:
  inputs: b t A r_min L Fy role A_net fillet eccentric_ends restrained_ends r_max y0 J Cw beta_x y_heel y_toe ex
    ey P elastic.L elastic.A elastic.r_min elastic.r_max elastic.y0 elastic.J elastic.Cw elastic.beta_x elastic.ex
    elastic.ey elastic.E elastic.G inelastic.sigma_e inelastic.Fy inelastic.steel.sigma inelastic.steel.Fy
  steps: slenderness E G elastic.sigma_X elastic.sigma_Y elastic.a2 elastic.i elastic.sigma_T elastic.a3 elastic.q
    elastic.d1 elastic.d2 elastic.p elastic.D elastic.r elastic.sigma inelastic.steel.sigma_p inelastic.sigma inelastic.steel.tau
    critical_stress axial_capacity
  rules: leg_fits net_area_fits radii_in_order load_position
