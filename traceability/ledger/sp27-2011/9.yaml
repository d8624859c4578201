contents: [
  9.1, 9.2, 9.3, 9.4, 9.5, 9.6, 9.7, 9.8, 9.9, 9.10, 9.11, 9.12, 9.13, 9.14, 9.15, 9.16, 9.17, 9.18, 9.19, 9.20,
  9.21, 9.22, 9.23, 9.24, 9.25, 9.26, 9.27, 9.28, 9.29, 9.30, 9.31, 9.32, 9.33, 9.34, 9.35, 9.36, 9.37, 9.38, 9.39,
  9.40, 9.41, 9.42, 9.43, 9.44, 9.45, 9.46, 9.47, 9.48, 9.49, table 9.1
]

entries:
  9.1: planned
  9.2: planned
  9.3: planned
  9.4: planned
  9.5: planned
  9.6: planned
  9.7: planned
  9.8: planned
  9.9: planned
  9.10: planned
  9.11: planned
  9.12: planned
  9.13: planned
  9.14: planned
  9.15: planned
  9.16: planned
  9.17: planned
  9.18: planned
  9.19: planned
  9.20: planned
  9.21: planned
  9.22: planned
  9.23: planned
  9.24: planned
  9.25: planned
  9.26: planned
  9.27: planned
  9.28: planned
  9.29: planned
  9.30: planned
  9.31: planned
  9.32: planned
  9.33: planned
  9.34: planned
  9.35: planned
  9.36: planned
  9.37: planned
  9.38: planned
  9.39: planned
  9.40: planned
  9.41: planned
  9.42: planned
  9.43: planned
  9.44: planned
  9.45: planned
  9.46: planned
  9.47: planned
  9.48: planned
  9.49: planned
  table 9.1: planned
