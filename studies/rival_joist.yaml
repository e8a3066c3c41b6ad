# One of two systems for the same floors. Run it and rival_pair, and then `optimise compare` their results.
system: embedded_joist
given:
  dead_load: 1 kPa
  live_load: 2.4 kPa
  fy: 345 MPa
  fc: 30 MPa
  embedment: 38 mm
  connector: holes
  hole_diameter: 25 mm
  hole_spacing: 100 mm
  mesh_stock: us
cases:
  span: [4 m, 5 m, 6 m]
vary:
  section: ssma
  spacing: {from: 400 mm, to: 1200 mm, step: 100 mm}
  slab_thickness: {from: 65 mm, to: 100 mm, step: 5 mm}
minimise: [steel, total_depth]
