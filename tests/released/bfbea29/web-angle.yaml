title: Short web member of a tower, L90x90x7
loads: service
role: web
b: 9 cm
t: 0.7 cm
A: 12.22 cm^2
r_min: 1.77 cm
L: 70.8 cm
Fy: 2300 kgf/cm^2    # SS41
P: 14 tf             # compression is positive
