- name: Drake in the heavy district
  origin: published
  source: Alcoa sag and tension data, Appendix G4, Drake in the NESC heavy zone
  given: {rule: 250B, district: heavy, grade: B, d: 1.108 in, w: 1.094 plf, wind_span: 1000 ft}
  expect: {unit_vertical: 2.094 plf, unit_resultant: 2.509 plf}
  tolerance: 0.0005
- name: Drake under thick ice
  origin: published
  source: Alcoa sag and tension data, Appendix G4, Drake under 1.5 in of ice and no wind (entered as Rule 250D)
  given: {rule: 250D, grade: B, ice: 1.5 in, wind_speed: 0 mph, d: 1.108 in, w: 1.094 plf, wind_span: 1000 ft}
  expect: {unit_resultant: 5.961 plf}
  tolerance: 0.0005
- name: ACSR 397.5 under ice
  origin: published
  source: California General Order 95, Appendix B, Table 23, ACSR 397.5 kcmil 26/7 (the same half inch of ice at 57 pcf)
  given: {rule: 250B, district: heavy, grade: B, d: 0.783 in, w: 0.5464 plf, wind_span: 300 ft}
  expect: {unit_vertical: 1.3442 plf}
  tolerance: 0.0005
- name: ACSR 4/0 under ice
  origin: published
  source: California General Order 95, Appendix B, Table 23, ACSR 4/0 6/1 (the same half inch of ice at 57 pcf)
  given: {rule: 250B, district: heavy, grade: B, d: 0.563 in, w: 0.2921 plf, wind_span: 300 ft}
  expect: {unit_vertical: 0.9531 plf}
  tolerance: 0.0005
- name: gust on a 100 m span
  origin: published
  source: Peyrot (2009), ASCE Electrical Transmission and Substation Structures conference, ASCE 74 in exposure C, at second hand
  given: {rule: 250C, grade: B, wind_speed: 90 mph, height: 10 m, wind_span: 100 m, d: 1.108 in, w: 1.094 plf}
  expect: {kz_GRF: 0.8}
  tolerance: 0.007
- name: gust on a 350 m span
  origin: published
  source: Peyrot (2009), ASCE Electrical Transmission and Substation Structures conference, ASCE 74 in exposure C, at second hand
  given: {rule: 250C, grade: B, wind_speed: 90 mph, height: 20 m, wind_span: 350 m, d: 1.108 in, w: 1.094 plf}
  expect: {kz_GRF: 0.78}
  tolerance: 0.007
- name: gust on a 620 m span
  origin: published
  source: Peyrot (2009), ASCE Electrical Transmission and Substation Structures conference, ASCE 74 in exposure C, at second hand
  given: {rule: 250C, grade: B, wind_speed: 90 mph, height: 40 m, wind_span: 620 m, d: 1.108 in, w: 1.094 plf}
  expect: {kz_GRF: 0.83}
  tolerance: 0.007
- name: gust on a 720 m span
  origin: published
  source: Peyrot (2009), ASCE Electrical Transmission and Substation Structures conference, ASCE 74 in exposure C, at second hand
  given: {rule: 250C, grade: B, wind_speed: 90 mph, height: 50 m, wind_span: 720 m, d: 1.108 in, w: 1.094 plf}
  expect: {kz_GRF: 0.85}
  tolerance: 0.007
- name: a bundle on an angle, heavy district
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft, weight_span: 750 ft, line_angle: 12 deg, tension: 9000 lbf, count: 2, attachment_weight: 150 lbf}
  expect: {status: computed, vertical_factor: 1.5, wind_factor: 2.5, tension_factor: 1.65, unit_resultant: 2.5085716 plf, vertical: 4936.0767 lbf, transverse: 8316.9907 lbf}
- name: the same, with the wind against the pull
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft, line_angle: 12 deg, tension: 9000 lbf, count: 2, wind_toward: outside}
  expect: {status: computed, vertical_factor: 1.5, wind_factor: 2.5, tension_factor: 1.65, unit_resultant: 2.5085716 plf, vertical: 3768.8614 lbf, transverse: 4100.9907 lbf}
- name: the same, with the wind along the line
  origin: computed
  given: {rule: 250B, district: heavy, grade: B, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft, line_angle: 12 deg, tension: 9000 lbf, count: 2, wind_toward: along}
  expect: {status: computed, vertical: 3768.8614 lbf, transverse: 6208.9907 lbf}
- name: grade C at a crossing, medium district
  origin: computed
  given: {rule: 250B, district: medium, grade: C, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft, line_angle: 12 deg, tension: 9000 lbf}
  expect: {status: computed, vertical_factor: 1.9, wind_factor: 2.2, tension_factor: 1.3, unit_resultant: 1.8081389 plf, vertical: 1728.45 lbf, transverse: 3153.486 lbf}
- name: grade C on metal, light district, with uplift
  origin: computed
  given: {rule: 250B, district: light, grade: C, crossing: no, metal_reduction: yes, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft, weight_span: -80 ft, line_angle: 12 deg, tension: 9000 lbf}
  expect: {status: computed, vertical_factor: 1.5, wind_factor: 1.75, tension_factor: 1.1, unit_resultant: 1.4238257 plf, vertical: -131.28 lbf, transverse: 2942.2136 lbf}
- name: extreme wind, grade B
  origin: computed
  given: {rule: 250C, grade: B, wind_speed: 110 mph, height: 85 ft, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft, line_angle: 12 deg, tension: 9000 lbf}
  expect: {status: computed, vertical_factor: 1, wind_factor: 1, tension_factor: 1, kz_GRF: 0.87173296, unit_resultant: 2.7227145 plf, vertical: 656.4 lbf, transverse: 3377.4675 lbf}
- name: extreme wind on a low wire, grade C
  origin: computed
  given: {rule: 250C, grade: C, wind_speed: 90 mph, height: 14.9 ft, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft, span: 400 ft}
  expect: {status: computed, vertical_factor: 1, wind_factor: 0.87, tension_factor: 1, kz_GRF: 0.69334128, unit_resultant: 1.7201918 plf, vertical: 656.4 lbf, transverse: 692.94866 lbf}
- name: extreme wind just above the floor of kz
  origin: computed
  given: {rule: 250C, grade: C, wind_speed: 90 mph, height: 15.3 ft, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft}
  expect: {status: computed, vertical_factor: 1, wind_factor: 0.87, tension_factor: 1, kz_GRF: 0.66051334, unit_resultant: 1.6721653 plf, vertical: 656.4 lbf, transverse: 660.13931 lbf}
- name: at the greatest height
  origin: computed
  given: {rule: 250C, grade: B, wind_speed: 90 mph, height: 900 ft, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft}
  expect: {status: computed, vertical_factor: 1, wind_factor: 1, tension_factor: 1, kz_GRF: 1.3039458, unit_resultant: 2.7257434 plf, vertical: 656.4 lbf, transverse: 1497.9395 lbf}
  broken: []
- name: past the greatest height
  origin: computed
  given: {rule: 250C, grade: B, wind_speed: 90 mph, height: 901 ft, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft}
  expect: {status: out-of-scope}
- name: extreme ice, grade C
  origin: computed
  given: {rule: 250D, grade: C, wind_speed: 40 mph, ice: 1 in, d: 1.108 in, w: 1.094 plf, wind_span: 600 ft, line_angle: 12 deg, tension: 9000 lbf}
  expect: {status: computed, vertical_factor: 1, wind_factor: 1, tension_factor: 1, unit_resultant: 3.131669 plf, vertical: 1795.2902 lbf, transverse: 2436.1107 lbf}
