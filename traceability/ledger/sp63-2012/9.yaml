contents: [
  9.1.1, 9.1.2, 9.1.3, 9.1.4, 9.1.5, 9.1.6, 9.1.7, 9.1.8, 9.1.9, 9.1.10, 9.1.11, 9.1.12, 9.2.1, 9.2.2, 9.2.3, 9.2.4,
  9.2.5, 9.2.6, 9.2.7, 9.2.8, 9.2.9, 9.2.10, 9.2.11, 9.2.12, 9.2.13, 9.2.14, 9.2.15, 9.3.1, 9.3.2, 9.3.3, 9.3.4,
  9.3.5, 9.3.6, 9.3.7, 9.3.8, 9.3.9, 9.3.10, 9.3.11, 9.3.12, 9.3.13, 9.3.14, 9.3.15, 9.3.16, table 9.1
]

entries:
  9.1.1: planned
  9.1.2: planned
  9.1.3: planned
  9.1.4: planned
  9.1.5: planned
  9.1.6: planned
  9.1.7: planned
  9.1.8: planned
  9.1.9: planned
  9.1.10: planned
  9.1.11: planned
  9.1.12: planned
  9.2.1: planned
  9.2.2: planned
  9.2.3: planned
  9.2.4: planned
  9.2.5: planned
  9.2.6: planned
  9.2.7: planned
  9.2.8: planned
  9.2.9: planned
  9.2.10: planned
  9.2.11: planned
  9.2.12: planned
  9.2.13: planned
  9.2.14: planned
  9.2.15: planned
  9.3.1: planned
  9.3.2: planned
  9.3.3: planned
  9.3.4: planned
  9.3.5: planned
  9.3.6: planned
  9.3.7: planned
  9.3.8: planned
  9.3.9: planned
  9.3.10: planned
  9.3.11: planned
  9.3.12: planned
  9.3.13: planned
  9.3.14: planned
  9.3.15: planned
  9.3.16: planned
  table 9.1: planned
