contents: [
  6.1.1, 6.1.2, 6.1.3, 6.1.4, 6.1.5, 6.1.6, 6.1.7, 6.1.8, 6.1.9, 6.1.10, 6.1.11, 6.1.12, 6.1.13, 6.1.14, 6.1.15,
  6.1.16, 6.1.17, 6.1.18, 6.1.19, 6.1.20, 6.1.21, 6.1.22, 6.1.23, 6.1.24, 6.1.25, 6.1.26, 6.1.27, 6.1.28, 6.1.29,
  6.2.1, 6.2.2, 6.2.3, 6.2.4, 6.2.5, 6.2.6, 6.2.7, 6.2.8, 6.2.9, 6.2.10, 6.2.11, 6.2.12, 6.2.13, 6.2.14, 6.2.15,
  table 6.1, table 6.2, table 6.3, table 6.4, table 6.5, table 6.6, table 6.7, table 6.8, table 6.9, table 6.10,
  table 6.11, table 6.12, table 6.13, table 6.14, table 6.15
]

entries:
  6.1.2: planned
  6.1.3: planned
  6.1.5: planned
  6.1.7: planned
  6.1.9: planned
  6.1.13: planned
  6.1.19: planned
  6.1.21: planned
  6.1.22: planned
  6.1.23: planned
  6.1.24: planned
  6.1.25: planned
  6.1.26: planned
  6.1.27: planned
  6.1.28: planned
  6.1.29: planned
  6.2.1: planned
  6.2.3: planned
  6.2.6: planned
  6.2.10: planned
  6.2.13: planned
  6.2.14: planned
  6.2.15: planned
  table 6.2: planned
  table 6.3: planned
  table 6.4: planned
  table 6.5: planned
  table 6.6: planned
