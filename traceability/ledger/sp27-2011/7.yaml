contents: [
  7.1, 7.2, 7.3, 7.4, 7.5, 7.6, 7.7, 7.8, 7.9, 7.10, 7.11, 7.12, 7.13, 7.14, 7.15, 7.16, 7.17, 7.18, 7.19, 7.20,
  7.21, 7.22, 7.23, 7.24, 7.25, 7.26, 7.27, 7.28, 7.29, 7.30, 7.31, 7.32, 7.33, 7.34, 7.35, 7.36, 7.37, 7.38, 7.39,
  table 7.1, table 7.2
]

entries:
  7.1: planned
  7.2: planned
  7.3: planned
  7.4: planned
  7.5: planned
  7.6: planned
  7.7: planned
  7.8: planned
  7.9: planned
  7.10: planned
  7.11: planned
  7.12: planned
  7.13: planned
  7.14: planned
  7.15: planned
  7.16: planned
  7.17: planned
  7.18: planned
  7.19: planned
  7.20: planned
  7.21: planned
  7.22: planned
  7.23: planned
  7.24: planned
  7.25: planned
  7.26: planned
  7.27: planned
  7.28: planned
  7.29: planned
  7.30: planned
  7.31: planned
  7.32: planned
  7.33: planned
  7.34: planned
  7.35: planned
  7.36: planned
  7.37: planned
  7.38: planned
  7.39: planned
  table 7.1: planned
  table 7.2: planned
