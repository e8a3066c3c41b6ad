# The reference study with every length in steps of 1 mm, and thickness in steps of 0.01 mm.
system: embedded_joist
given:
  span: 6 m
  dead_load: 1 kPa
  live_load: 2.4 kPa
  fy: 345 MPa
  fc: 30 MPa
  connector: holes
vary:
  depth: {from: 120 mm, to: 350 mm, step: 1 mm}
  flange: {from: 35 mm, to: 90 mm, step: 1 mm}
  lip: {from: 10 mm, to: 25 mm, step: 1 mm}
  thickness: {from: 0.88 mm, to: 3.15 mm, step: 0.01 mm}
  embedment: {from: 20 mm, to: 50 mm, step: 1 mm}
  slab_thickness: {from: 50 mm, to: 90 mm, step: 1 mm}
  spacing: {from: 400 mm, to: 1200 mm, step: 1 mm}
  hole_diameter: {from: 15 mm, to: 35 mm, step: 1 mm}
  hole_spacing: {from: 50 mm, to: 300 mm, step: 1 mm}
minimise: [steel]
