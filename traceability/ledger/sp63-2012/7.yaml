contents: [
  7.1.1, 7.1.2, 7.1.3, 7.1.4, 7.1.5, 7.1.6, 7.1.7, 7.1.8, 7.1.9, 7.1.10, 7.1.11, 7.1.12, table 7.1
]

entries:
  7.1.1: planned
  7.1.2: planned
  7.1.3: planned
  7.1.4: planned
  7.1.5: planned
  7.1.6: planned
  7.1.7: planned
  7.1.8: planned
  7.1.9: planned
  7.1.10: planned
  7.1.11: planned
  7.1.12: planned
  table 7.1: planned
