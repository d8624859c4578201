contents: [
  5.1, 5.2, 5.3, 5.4, 5.5, 5.6, 5.7, 5.8, 5.9, 5.10, 5.11, 5.12, 5.13, 5.14, 5.15, 5.16, 5.17, 5.18, 5.19, 5.20,
  5.21, 5.22, 5.23, 5.24, 5.25, 5.26, 5.27, 5.28, 5.29, 5.30, 5.31, table 5.1, table 5.2, table 5.3, table 5.4,
  table 5.5, table 5.6, table 5.7, table 5.8, table 5.9, table 5.10, table 5.11, table 5.12, table 5.13, table 5.14
]

entries:
  5.1: planned
  5.2: planned
  5.3: planned
  5.4: planned
  5.5: planned
  5.6: planned
  5.7: planned
  5.8: planned
  5.9: planned
  5.10: planned
  5.11: planned
  5.12: planned
  5.13: planned
  5.14: planned
  5.15: planned
  5.16: planned
  5.17: planned
  5.18: planned
  5.19: planned
  5.20: planned
  5.21: planned
  5.22: planned
  5.23: planned
  5.24: planned
  5.25: planned
  5.26: planned
  5.27: planned
  5.28: planned
  5.29: planned
  5.30: planned
  5.31: planned
  table 5.1: planned
  table 5.2: planned
  table 5.3: planned
  table 5.4: planned
  table 5.5: planned
  table 5.6: planned
  table 5.7: planned
  table 5.8: planned
  table 5.9: planned
  table 5.10: planned
  table 5.11: planned
  table 5.12: planned
  table 5.13: planned
  table 5.14: planned
