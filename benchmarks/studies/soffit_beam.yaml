system: soffit_beam
given: {span: 5 m, dead_load: 2 kPa, live_load: 2.4 kPa, fy: 345 MPa, fc: 30 MPa}
vary:
  width: {from: 75 mm, to: 300 mm, step: 5 mm}
  beam_depth: {from: 150 mm, to: 600 mm, step: 5 mm}
  leg: {from: 25 mm, to: 150 mm, step: 5 mm}
  lip: [10 mm, 13 mm, 16 mm, 19 mm, 25 mm]
  thickness: {from: 0.9 mm, to: 3 mm, step: 0.1 mm}
  spacing: {from: 500 mm, to: 2000 mm, step: 100 mm}
  embossment: [none, oval]
  props: [0, 1, 2]
