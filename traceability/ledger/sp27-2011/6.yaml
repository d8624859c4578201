contents: [
  6.1, 6.2, 6.3, 6.4, 6.5, 6.6, 6.7, 6.8, 6.9, 6.10, 6.11, 6.12, 6.13, 6.14, 6.15, 6.16, 6.17, 6.18, 6.19, 6.20,
  6.21, 6.22, 6.23, 6.24, 6.25, 6.26, 6.27, 6.28, 6.29, 6.30, 6.31, 6.32, 6.33, 6.34, 6.35, 6.36, 6.37, 6.38,
  table 6.1, table 6.2, table 6.3
]

entries:
  6.1: planned
  6.2: planned
  6.3: planned
  6.4: planned
  6.5: planned
  6.6: planned
  6.7: planned
  6.8: planned
  6.9: planned
  6.10: planned
  6.11: planned
  6.12: planned
  6.13: planned
  6.14: planned
  6.15: planned
  6.16: planned
  6.17: planned
  6.18: planned
  6.19: planned
  6.20: planned
  6.21: planned
  6.22: planned
  6.23: planned
  6.24: planned
  6.25: planned
  6.26: planned
  6.27: planned
  6.28: planned
  6.29: planned
  6.30: planned
  6.31: planned
  6.32: planned
  6.33: planned
  6.34: planned
  6.35: planned
  6.36: planned
  6.37: planned
  6.38: planned
  table 6.1: planned
  table 6.2: planned
  table 6.3: planned
