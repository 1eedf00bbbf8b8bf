# With these values, the square root of E/Fy is 25.
- {name: flange, given: {element: flange, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_p: 9.5, lambda_r: 25}}
- {name: leg, given: {element: leg, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_p: 13.5, lambda_r: 22.75}}
- {name: web, given: {element: web, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_p: 94, lambda_r: 142.5}}
- {name: tube-flange, given: {element: tube-flange, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_p: 28, lambda_r: 35}}
- {name: tube-web, given: {element: tube-web, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_p: 60.5, lambda_r: 142.5}}
- {name: round, given: {element: round, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_p: 43.75, lambda_r: 193.75}}
