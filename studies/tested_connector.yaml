# A joist with a connector of your own. `optimise calibrate tested_connector.csv` gives the marked lines.
# That table holds three push-outs of bent tabs by Irwan, Hanizah, Azmi and Othman, with fc as 0.8 of the cube strength.
system: embedded_joist
given:
  span: 6 m
  dead_load: 1 kPa
  live_load: 2.4 kPa
  fy: 345 MPa
  fc: 30 MPa
  embedment: 38 mm
  mesh_stock: us
  connector: tested              # from calibrate
  connector_strength: 19.2 kN    # from calibrate
  tested_fc: 29.2 MPa            # from calibrate
  tested_thickness: 1.9 mm       # from calibrate
  phi_connector: 0.5507          # from calibrate
  connector_slip: 1 mm           # assumed, since the paper gives no slips
vary:
  section: ssma
  spacing: {from: 400 mm, to: 1200 mm, step: 100 mm}
  slab_thickness: {from: 65 mm, to: 100 mm, step: 5 mm}
  connector_spacing: {from: 100 mm, to: 400 mm, step: 50 mm}
minimise: [steel, total_depth]
