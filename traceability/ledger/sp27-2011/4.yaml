contents: [
  4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7, 4.8, 4.9, 4.10, 4.11, 4.12, 4.13, 4.14, 4.15, 4.16, 4.17, 4.18, 4.19, 4.20,
  4.21, 4.22, 4.23, 4.24, 4.25, table 4.1
]

entries:
  4.1: planned
  4.2: planned
  4.3: planned
  4.4: planned
  4.5: planned
  4.6: planned
  4.7: planned
  4.8: planned
  4.9: planned
  4.10: planned
  4.11: planned
  4.12: planned
  4.13: planned
  4.14: planned
  4.15: planned
  4.16: planned
  4.17: planned
  4.18: planned
  4.19: planned
  4.20: planned
  4.21: planned
  4.22: planned
  4.23: planned
  4.24: planned
  4.25: planned
  table 4.1: planned
