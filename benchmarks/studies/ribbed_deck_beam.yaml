system: ribbed_deck_beam
given: {span: 9 m, dead_load: 1 kPa, live_load: 3 kPa, fy: 345 MPa, fc: 30 MPa}
vary:
  shape: aisc_w
  spacing: {from: 1200 mm, to: 3600 mm, step: 200 mm}
  rib_width: {from: 50 mm, to: 200 mm, step: 25 mm}
  rib_height: [25 mm, 32 mm, 38 mm, 44 mm, 51 mm, 63 mm, 76 mm]
  rib_pitch: [150 mm, 200 mm, 250 mm, 300 mm]
  deck_thickness: [0.6 mm, 0.75 mm, 0.9 mm, 1.05 mm, 1.2 mm, 1.5 mm]
  slab_thickness: {from: 50 mm, to: 130 mm, step: 10 mm}
  stud_diameter: [10 mm, 13 mm, 16 mm, 19 mm]
  studs_per_rib: [1, 2]
  stud_spacing: [150 mm, 300 mm, 450 mm, 600 mm, 900 mm]
  props: [0, 1]
