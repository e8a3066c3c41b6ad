# One of two systems for the same floors. Run it and rival_joist, and then `optimise compare` their results.
system: double_channel
given:
  dead_load: 1 kPa
  live_load: 2.4 kPa
  fy: 345 MPa
  fc: 30 MPa
  mesh_stock: us
cases:
  span: [4 m, 5 m, 6 m]
vary:
  section: ssma
  spacing: {from: 600 mm, to: 2400 mm, step: 100 mm}
  slab_thickness: {from: 75 mm, to: 120 mm, step: 5 mm}
  connector_spacing: {from: 200 mm, to: 600 mm, step: 100 mm}
  props: [0, 1, 2]
minimise: [steel, total_depth]
