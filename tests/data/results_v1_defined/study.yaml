system: embedded_joist
given:
  dead_load: 20 psf
  fy: "Grade 50"
  fc: "4,000 psi"
  embedment: 1.5 in
  slab_thickness: 2.75 in
  spacing: 24 in
  flange: 2 in
  thickness: 54 mil
  connector: tested
  connector_strength: 12 kN
  connector_slip: 1 mm
  connector_spacing: 6 in
  tested_fc: 30 MPa
  tested_thickness: 1.5 mm
  steel_price: 1.45
  concrete_price: 160
cases:
  live_load: [40 psf, 60 psf]
vary:
  span: {from: 12 ft, to: 20 ft, step: 6 in}
  depth: [8 in, 9 in]
define:
  lip: "flange / 4"
  piece: "member_steel * span"
baseline:
  span: "13'-6\""
  depth: 8 in
maximise: [span]
require:
  piece: {max: 25 kg}
  cost: {max: 30 per m²}
search: {seed: 0}
