contents: [
  В.1, В.2, В.3, В.4, В.5, В.6, В.7, В.8, В.9, В.10, В.11, В.12, В.13, В.14, В.15, В.16, В.17, В.18, В.19, В.20,
  В.21, В.22, В.23, В.24, В.25, В.26, В.27
]

entries:
  В.1: planned
  В.2: planned
  В.3: planned
  В.4: planned
  В.5: planned
  В.6: planned
  В.7: planned
  В.8: planned
  В.9: planned
  В.10: planned
  В.11: planned
  В.12: planned
  В.13: planned
  В.14: planned
  В.15: planned
  В.16: planned
  В.17: planned
  В.18: planned
  В.19: planned
  В.20: planned
  В.21: planned
  В.22: planned
  В.23: planned
  В.24: planned
  В.25: planned
  В.26: planned
  В.27: planned
