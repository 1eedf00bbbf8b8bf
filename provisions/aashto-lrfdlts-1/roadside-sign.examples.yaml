- name: two posts
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 2, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fy: 36 ksi}
  expect: {status: pass, utilization: 0.39256984, Mx: 10.197062 kip*ft, My: 2.0926877 kip*ft, weight_alone: 0.039127494, Iy: 7.966256 in^4, Zx: 16.747973 in^3, web_height: 7.48 in}
- name: three posts that share equally
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 3, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fy: 36 ksi}
  expect: {status: pass, utilization: 0.30989891, Mx: 6.8960203 kip*ft, My: 2.0926877 kip*ft, weight_alone: 0.034026573, Iy: 7.966256 in^4, Zx: 16.747973 in^3, web_height: 7.48 in}
  broken: [equal_shares, flange.round_tube, web.round_tube]
- name: four posts with an equal share given
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 4, share: 0.25, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fy: 36 ksi}
  expect: {status: pass, utilization: 0.26859259, Mx: 5.2454992 kip*ft, My: 2.0926877 kip*ft, weight_alone: 0.031476113, Iy: 7.966256 in^4, Zx: 16.747973 in^3, web_height: 7.48 in}
- name: a tall, narrow panel in a high wind, on an inner post
  origin: computed
  given: {sign_width: 3 ft, sign_height: 14 ft, clearance: 9 ft, sign_weight: 100 lbf, wind_speed: 150 mph, posts: 3, share: 0.45, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fy: 36 ksi}
  expect: {status: fail, utilization: 2.2022327, Mx: 21.256755 kip*ft, My: 20.687762 kip*ft, weight_alone: 0.09541276, Iy: 7.966256 in^4, Zx: 16.747973 in^3, web_height: 7.48 in}
- name: a thick web
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 2, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.9 in, Fy: 36 ksi}
  expect: {status: pass, utilization: 0.27245994, Mx: 10.197062 kip*ft, My: 2.0926877 kip*ft, weight_alone: 0.058852653, Iy: 8.4130819 in^4, Zx: 26.119665 in^3, web_height: 7.48 in}
- name: no wind
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 0 mph, posts: 2, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fy: 36 ksi}
  expect: {status: pass, utilization: 0.039127494, Mx: 0 kip*ft, My: 0 kip*ft, weight_alone: 0.039127494, Iy: 7.966256 in^4, Zx: 16.747973 in^3, web_height: 7.48 in}
  broken: [flange.round_tube, web.round_tube]
- name: a share that leaves part of the panel unheld
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 2, share: 0.499, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fy: 36 ksi}
  expect: {status: invalid}
- name: one post
  origin: computed
  given: {sign_width: 14 ft, sign_height: 8 ft, clearance: 7 ft, sign_weight: 340 lbf, wind_speed: 76 mph, posts: 1, d: 8.14 in, bf: 5.25 in, tf: 0.33 in, tw: 0.23 in, Fy: 36 ksi}
  expect: {status: out-of-scope}
