contents: [
  8.1.1, 8.1.2, 8.1.3, 8.1.4, 8.1.5, 8.1.6, 8.1.7, 8.1.8, 8.1.9, 8.1.10, 8.1.11, 8.1.12, 8.1.13, 8.1.14, 8.1.15,
  8.1.16, 8.1.17, 8.1.18, 8.1.19, 8.1.20, 8.1.21, 8.1.22, 8.1.23, 8.1.24, 8.1.25, 8.1.26, 8.1.27, 8.1.28, 8.1.29,
  8.1.30, table 8.1
]

entries:
  8.1.1: planned
  8.1.2: planned
  8.1.4: planned
  8.1.7: planned
  8.1.14: planned
  8.1.15: planned
  8.1.16: planned
  8.1.18: planned
  8.1.19: planned
  8.1.20: planned
  8.1.21: planned
  8.1.22: planned
  8.1.23: planned
  8.1.24: planned
  8.1.25: planned
  8.1.26: planned
  8.1.27: planned
  8.1.28: planned
  8.1.29: planned
  8.1.30: planned
  table 8.1: planned
