- name: two posts
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 2, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fb_basic: 22 ksi, Fv_basic: 13 ksi, Fa_column: 1.7 ksi}
  expect: {status: pass, utilization: 0.90451172, Mx: 10.197062 kip*ft, a.interaction: 0.90451172, b.interaction: 0.89200835}
- name: three posts that share equally
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 3, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fb_basic: 22 ksi, Fv_basic: 13 ksi, Fa_column: 1.7 ksi}
  expect: {status: pass, utilization: 0.62090911, Mx: 6.8960203 kip*ft, a.interaction: 0.62090911, b.interaction: 0.61264514}
  broken: [equal_shares, flange.round_tube]
- name: four posts with an equal share given
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 4, share: 0.25, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fb_basic: 22 ksi, Fv_basic: 13 ksi, Fa_column: 1.7 ksi}
  expect: {status: pass, utilization: 0.47922483, Mx: 5.2454992 kip*ft, a.interaction: 0.47922483, b.interaction: 0.47301132}
- name: a tall, narrow panel in a high wind, on an inner post
  origin: computed
  given: {sign_width: 3 ft, sign_height: 14 ft, clearance: 9 ft, sign_weight: 100 lbf, wind_speed: 150 mph, posts: 3, share: 0.45, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fb_basic: 22 ksi, Fv_basic: 13 ksi, Fa_column: 1.7 ksi}
  expect: {status: fail, utilization: 2.5942217, Mx: 21.256755 kip*ft, a.interaction: 2.5942217, b.interaction: 2.2638135}
- name: a thick web
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 2, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.9 in, Fb_basic: 22 ksi, Fv_basic: 13 ksi, Fa_column: 1.7 ksi}
  expect: {status: pass, utilization: 0.72179846, Mx: 10.197062 kip*ft, a.interaction: 0.6557379, b.interaction: 0.72179846}
- name: no wind
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 0 mph, posts: 2, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fb_basic: 22 ksi, Fv_basic: 13 ksi, Fa_column: 1.7 ksi}
  expect: {status: pass, utilization: 0.049309425, Mx: 0 kip*ft, a.interaction: 0.049309425, b.interaction: 0.049309425}
  broken: [flange.round_tube]
- name: a share that leaves part of the panel unheld
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 2, share: 0.499, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fb_basic: 22 ksi, Fv_basic: 13 ksi, Fa_column: 1.7 ksi}
  expect: {status: invalid}
- name: one post
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 1, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fb_basic: 22 ksi, Fv_basic: 13 ksi, Fa_column: 1.7 ksi}
  expect: {status: out-of-scope}
