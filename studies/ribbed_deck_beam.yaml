# Rolled beams under a ribbed deck, by Lane's first-yield method and by AISC's plastic one.
system: ribbed_deck_beam
given:
  span: 8 m
  dead_load: 1 kPa
  live_load: 3 kPa
  fy: 345 MPa
  fc: 30 MPa
cases:
  strength_model: [first_yield, plastic]
vary:
  shape: aisc_w
  spacing: {from: 1.5 m, to: 3 m, step: 250 mm}
  rib_width: [75 mm, 100 mm, 150 mm]
  rib_height: [38 mm, 51 mm, 76 mm]
  rib_pitch: [200 mm, 300 mm]
  deck_thickness: [0.75 mm, 0.9 mm, 1.2 mm]
  slab_thickness: {from: 60 mm, to: 110 mm, step: 10 mm}
  stud_diameter: [13 mm, 16 mm, 19 mm]
  studs_per_rib: [1, 2]
  stud_spacing: [300 mm, 400 mm, 600 mm]
minimise: [steel, total_depth]
