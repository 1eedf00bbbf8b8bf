- name: Kz at 20 ft
  origin: published
  source: LRFDLTS-1, Table C3.8.4-1, at second hand
  given: {wind_speed: 115 mph, z: 20 ft, item: attachment, EPA: 1 ft^2}
  expect: {Kz: 0.9}
  tolerance: 0.005
- name: Kz at 50 ft
  origin: published
  source: LRFDLTS-1, Table C3.8.4-1, at second hand
  given: {wind_speed: 115 mph, z: 50 ft, item: attachment, EPA: 1 ft^2}
  expect: {Kz: 1.09}
  tolerance: 0.005
- name: Kz at 100 ft
  origin: published
  source: LRFDLTS-1, Table C3.8.4-1, at second hand
  given: {wind_speed: 115 mph, z: 100 ft, item: attachment, EPA: 1 ft^2}
  expect: {Kz: 1.26}
  tolerance: 0.005
- name: a luminaire
  origin: published
  source: All-Structural, light pole and sign post, hand check HC-1, luminaire
  given: {wind_speed: 130 mph, z: 40 ft, item: attachment, EPA: 1.2 ft^2}
  expect: {Kz: 1.0384, base_pressure: 48.654 psf, force: 58.38 lbf}
  tolerance: 0.0005
- name: the base of a light pole
  origin: published
  source: All-Structural, hand check HC-1, base of the pole
  given: {wind_speed: 130 mph, z: 0 ft, item: tube, sides: 0, D: 8 in}
  expect: {Kz: 0.8562, Cd: 0.5216}
  tolerance: 0.0005
- name: a post under Service I
  origin: published
  source: All-Structural, hand check HC-2, post under Service I
  given: {wind_speed: 76 mph, z: 6 ft, limit_state: service, item: tube, sides: 0, D: 6.625 in}
  expect: {Cd: 1.0021, line_load: 7.586 plf}
  tolerance: 0.0005
- name: a square sign
  origin: computed
  given: {wind_speed: 115 mph, z: 22 ft, item: sign, sign_width: 6 ft, sign_height: 6 ft, support: square-pole}
  expect: {status: computed, Cd: 1.12, pressure: 35.620543 psf, force: 1282.3395 lbf, torque: 1154.1056 lbf*ft, diagonal_share: 0.75}
  broken: []
- name: a tall sign
  origin: computed
  given: {wind_speed: 115 mph, z: 22 ft, item: sign, sign_width: 4 ft, sign_height: 6 ft}
  expect: {status: computed, Cd: 1.155, pressure: 38.774445 psf, force: 930.58668 lbf, torque: 558.35201 lbf*ft}
- name: a wide sign on an arm
  origin: computed
  given: {wind_speed: 115 mph, z: 22 ft, item: sign, sign_width: 21 ft, sign_height: 6 ft, support: arm}
  expect: {status: computed, Cd: 1.195, pressure: 35.894411 psf, force: 4522.6958 lbf, torque: 14246.492 lbf*ft}
- name: a wider sign
  origin: computed
  given: {wind_speed: 115 mph, z: 22 ft, item: sign, sign_width: 21 ft, sign_height: 3 ft}
  expect: {status: computed, Cd: 1.212, pressure: 40.687989 psf, force: 2563.3433 lbf, torque: 8074.5315 lbf*ft}
- name: a strip
  origin: computed
  given: {wind_speed: 115 mph, z: 22 ft, item: sign, sign_width: 24 ft, sign_height: 2 ft}
  expect: {status: computed, Cd: 1.258, pressure: 42.232253 psf, force: 2027.1481 lbf, torque: 7297.7333 lbf*ft}
- name: the longest strip
  origin: computed
  given: {wind_speed: 115 mph, z: 22 ft, item: sign, sign_width: 30 ft, sign_height: 2 ft}
  expect: {status: computed, Cd: 1.3, pressure: 43.642233 psf, force: 2618.534 lbf, torque: 11783.403 lbf*ft}
- name: too long a strip
  origin: computed
  given: {wind_speed: 115 mph, z: 22 ft, item: sign, sign_width: 30.1 ft, sign_height: 2 ft}
  expect: {status: out-of-scope}
- name: round, at x = 39
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 0, D: 5.85 in}
  expect: {status: computed, Cd: 1.1, pressure: 29.806996 psf, line_load: 14.53091 plf}
  broken: []
- name: round, at x = 39.2
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 0, D: 5.88 in}
  expect: {status: computed, Cd: 1.0947572, pressure: 29.664931 psf, line_load: 14.535816 plf}
- name: round, at x = 77.8
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 0, D: 11.67 in}
  expect: {status: computed, Cd: 0.44907227, pressure: 12.168632 psf, line_load: 11.833995 plf}
- name: round, at x = 78
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 0, D: 11.7 in}
  expect: {status: computed, Cd: 0.45, pressure: 12.193771 psf, line_load: 11.888927 plf}
- name: twelve sides, at x = 39
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 12, D: 5.85 in}
  expect: {status: computed, Cd: 1.2, pressure: 32.516723 psf, line_load: 15.851902 plf}
  broken: [round_tube]
- name: twelve sides, at x = 39.2
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 12, D: 5.88 in}
  expect: {status: computed, Cd: 1.1952317, pressure: 32.387516 psf, line_load: 15.869883 plf}
- name: twelve sides, at x = 77.8
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 12, D: 11.67 in}
  expect: {status: computed, Cd: 0.79220211, pressure: 21.466514 psf, line_load: 20.876185 plf}
- name: twelve sides, at x = 78
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 12, D: 11.7 in}
  expect: {status: computed, Cd: 0.79, pressure: 21.406842 psf, line_load: 20.871671 plf}
- name: sixteen sides with sharp corners, at x = 39
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 5.85 in, corner_radius: 0.75757 in}
  expect: {status: computed, Cd: 1.1, pressure: 29.806996 psf, line_load: 14.53091 plf}
  broken: [round_tube]
- name: sixteen sides with sharp corners, at x = 39.2
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 5.88 in, corner_radius: 0.76146 in}
  expect: {status: computed, Cd: 1.097353, pressure: 29.735268 psf, line_load: 14.570281 plf}
- name: sixteen sides with sharp corners, at x = 77.8
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 11.67 in, corner_radius: 1.5113 in}
  expect: {status: computed, Cd: 0.55343401, pressure: 14.99655 psf, line_load: 14.584145 plf}
- name: sixteen sides with sharp corners, at x = 78
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 11.7 in, corner_radius: 1.5151 in}
  expect: {status: computed, Cd: 0.55028923, pressure: 14.911335 psf, line_load: 14.538552 plf}
- name: sixteen sides with round corners, at x = 39
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 5.85 in, corner_radius: 0.76343 in}
  expect: {status: computed, Cd: 1.1, pressure: 29.806996 psf, line_load: 14.53091 plf}
  broken: [round_tube]
- name: sixteen sides with round corners, at x = 39.2
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 5.88 in, corner_radius: 0.76734 in}
  expect: {status: computed, Cd: 1.0992958, pressure: 29.787913 psf, line_load: 14.596077 plf}
- name: sixteen sides with round corners, at x = 77.8
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 11.67 in, corner_radius: 1.5229 in}
  expect: {status: computed, Cd: 0.5556338, pressure: 15.056159 psf, line_load: 14.642114 plf}
- name: sixteen sides with round corners, at x = 78
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 11.7 in, corner_radius: 1.5269 in}
  expect: {status: computed, Cd: 0.55, pressure: 14.903498 psf, line_load: 14.53091 plf}
- name: eight sides
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 8, D: 13.5 in}
  expect: {status: computed, Cd: 1.2, pressure: 32.516723 psf, line_load: 36.581313 plf}
- name: a square with tight corners
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 4, D: 12 in, corner_radius: 1.49 in}
  expect: {status: computed, Cd: 1.255, pressure: 34.007073 psf, line_load: 34.007073 plf}
- name: a square with round corners
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 4, D: 12 in, corner_radius: 1.51 in}
  expect: {status: computed, Cd: 1.25, pressure: 33.871586 psf, line_load: 33.871586 plf}
- name: six sides
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 6, D: 12 in}
  expect: {status: out-of-scope}
- name: at the greatest height
  origin: computed
  given: {wind_speed: 100 mph, z: 900 ft, item: attachment, EPA: 2 ft^2}
  expect: {status: computed, Cd: 1, pressure: 55.4496 psf, force: 110.8992 lbf}
- name: past the greatest height
  origin: computed
  given: {wind_speed: 100 mph, z: 901 ft, item: attachment, EPA: 2 ft^2}
  expect: {status: out-of-scope}
- name: a corner that fills the tube
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 12 in, corner_radius: 6 in}
  expect: {status: computed, Cd: 0.55, pressure: 14.903498 psf, line_load: 14.903498 plf}
- name: a corner larger than the tube
  origin: computed
  given: {wind_speed: 100 mph, z: 30 ft, item: tube, sides: 16, D: 12 in, corner_radius: 6.01 in}
  expect: {status: invalid}
