contents: [
  8.2.1, 8.2.2, 8.2.3, 8.2.4, 8.2.5, 8.2.6, 8.2.7, 8.2.8, 8.2.9, 8.2.10, 8.2.11, 8.2.12, 8.2.13, 8.2.14, 8.2.15,
  8.2.16, 8.2.17, 8.2.18, 8.2.19, 8.2.20, 8.2.21, 8.2.22, 8.2.23, 8.2.24, 8.2.25, 8.2.26, 8.2.27, 8.2.28, 8.2.29,
  8.2.30, 8.2.31, 8.2.32
]

entries:
  8.2.1: planned
  8.2.2: planned
  8.2.3: planned
  8.2.4: planned
  8.2.5: planned
  8.2.6: planned
  8.2.7: planned
  8.2.8: planned
  8.2.9: planned
  8.2.10: planned
  8.2.11: planned
  8.2.12: planned
  8.2.13: planned
  8.2.14: planned
  8.2.15: planned
  8.2.16: planned
  8.2.17: planned
  8.2.18: planned
  8.2.19: planned
  8.2.20: planned
  8.2.21: planned
  8.2.22: planned
  8.2.23: planned
  8.2.24: planned
  8.2.25: planned
  8.2.26: planned
  8.2.27: planned
  8.2.28: planned
  8.2.29: planned
  8.2.30: planned
  8.2.31: planned
  8.2.32: planned
