system: embedded_joist
given:
  dead_load: 1 kPa
  live_load: 2.394012949 kPa
  fy: 345 MPa
  fc: 30 MPa
  embedment: 38 mm
  slab_thickness: 64 mm
  connector: holes
  hole_diameter: 25 mm
  hole_spacing: 100 mm
cases:
  span: [4000 mm, 5000 mm]
vary:
  section:
    - {name: "600S200-54", depth: 152.4 mm, flange: 50.8 mm, lip: 15.875 mm, thickness: 1.43764 mm}
    - {name: "800S162-54", depth: 203.2 mm, flange: 41.275 mm, lip: 12.7 mm, thickness: 1.43764 mm}
    - {name: "1000S200-68", depth: 254 mm, flange: 50.8 mm, lip: 15.875 mm, thickness: 1.81102 mm}
  spacing: {from: 400 mm, to: 800 mm, step: 200 mm}
minimise: [steel, total_depth]
require:
  total_depth: {max: 350 mm}
search: {seed: 0}
