system: soffit_column
given: {height: 3 m, axial_dead: 250 kN, axial_live: 200 kN, eccentricity: 75 mm}
vary:
  width: {from: 100 mm, to: 400 mm, step: 4 mm}
  column_depth: {from: 120 mm, to: 600 mm, step: 5 mm}
  leg: {from: 30 mm, to: 150 mm, step: 5 mm}
  lip: {from: 10 mm, to: 40 mm, step: 3 mm}
  thickness: {from: 1.2 mm, to: 5 mm, step: 0.1 mm}
  fy: [275 MPa, 345 MPa, 410 MPa]
  fc: [30 MPa, 40 MPa]
minimise: [member_steel, concrete]
