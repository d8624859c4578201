contents: [
  8.1, 8.2, 8.3, 8.4, 8.5, 8.6, 8.7, 8.8, 8.9, 8.10, 8.11, 8.12, 8.13, 8.14, 8.15, 8.16, 8.17, 8.18, 8.19, 8.20,
  8.21, 8.22, 8.23, 8.24, 8.25, 8.26, 8.27, 8.28, 8.29, 8.30, 8.31, 8.32, 8.33, 8.34, 8.35, table 8.1, table 8.2
]

entries:
  8.1: planned
  8.2: planned
  8.3: planned
  8.4: planned
  8.5: planned
  8.6: planned
  8.7: planned
  8.8: planned
  8.9: planned
  8.10: planned
  8.11: planned
  8.12: planned
  8.13: planned
  8.14: planned
  8.15: planned
  8.16: planned
  8.17: planned
  8.18: planned
  8.19: planned
  8.20: planned
  8.21: planned
  8.22: planned
  8.23: planned
  8.24: planned
  8.25: planned
  8.26: planned
  8.27: planned
  8.28: planned
  8.29: planned
  8.30: planned
  8.31: planned
  8.32: planned
  8.33: planned
  8.34: planned
  8.35: planned
  table 8.1: planned
  table 8.2: planned
