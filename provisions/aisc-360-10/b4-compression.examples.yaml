# With these values, the square root of E/Fy is 25.
- {name: flange, given: {element: flange, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_r: 14}}
- {name: leg, given: {element: leg, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_r: 11.25}}
- {name: stem, given: {element: stem, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_r: 18.75}}
- {name: web, given: {element: web, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_r: 37.25}}
- {name: tube-wall, given: {element: tube-wall, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_r: 35}}
- {name: round, given: {element: round, E: 29000 ksi, Fy: 46.4 ksi}, expect: {lambda_r: 68.75}}
