# Your own quantities and ties: a joist whose blank slits from a 1250 mm coil with little waste.
system: embedded_joist
given:
  span: 5 m
  dead_load: 1 kPa
  live_load: 2.4 kPa
  fy: 345 MPa
  fc: 30 MPa
  embedment: 38 mm
  connector: holes
  hole_diameter: 25 mm
  hole_spacing: 100 mm
  mesh_stock: us
vary:
  depth: {from: 150 mm, to: 320 mm, step: 2 mm}
  flange: {from: 41 mm, to: 70 mm, step: 1 mm}
  thickness: [43 mil, 54 mil, 68 mil, 97 mil]
  slab_thickness: {from: 65 mm, to: 100 mm, step: 5 mm}
  spacing: [16 in, 24 in, 32 in]
define:
  lip: flange / 4                             # an input, tied to another
  strips: floor(1250 mm / blank_width)        # new quantities, each with a column
  coil_waste: 1250 mm - strips * blank_width
minimise: [steel, total_depth]
require:
  coil_waste: {max: 40 mm}
