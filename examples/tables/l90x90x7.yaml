# The angle of the 1965 tests, with its radii of 10 and 5 mm.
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
