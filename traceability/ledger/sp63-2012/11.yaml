contents: [
  11.1.1, 11.1.2, 11.1.3, 11.1.4, 11.1.5, 11.2.1, 11.2.2, 11.2.3, 11.2.4, 11.2.5, 11.2.6, 11.2.7, 11.2.8, 11.2.9,
  11.3.1, 11.4.1, 11.4.2, 11.4.3, 11.4.4, 11.4.5, 11.4.6, 11.5.1, 11.5.2, 11.5.3, 11.5.4, 11.5.5, 11.5.5.1,
  11.5.5.2, 11.5.5.3, 11.5.5.4, 11.5.5.5, 11.5.5.6, 11.5.6, 11.5.7, table 11.1
]

entries:
  11.1.1: planned
  11.1.2: planned
  11.1.3: planned
  11.1.4: planned
  11.1.5: planned
  11.2.1: planned
  11.2.2: planned
  11.2.3: planned
  11.2.4: planned
  11.2.5: planned
  11.2.6: planned
  11.2.7: planned
  11.2.8: planned
  11.2.9: planned
  11.3.1: planned
  11.4.1: planned
  11.4.2: planned
  11.4.3: planned
  11.4.4: planned
  11.4.5: planned
  11.4.6: planned
  11.5.1: planned
  11.5.2: planned
  11.5.3: planned
  11.5.4: planned
  11.5.5: planned
  11.5.5.1: planned
  11.5.5.2: planned
  11.5.5.3: planned
  11.5.5.4: planned
  11.5.5.5: planned
  11.5.5.6: planned
  11.5.6: planned
  11.5.7: planned
  table 11.1: planned
