contents: [
  8.1.31, 8.1.32, 8.1.33, 8.1.34, 8.1.35, 8.1.36, 8.1.37, 8.1.38, 8.1.39, 8.1.40, 8.1.41, 8.1.42, 8.1.43, 8.1.44,
  8.1.45, 8.1.46, 8.1.47, 8.1.48, 8.1.49, 8.1.50, 8.1.51, 8.1.52, 8.1.53, 8.1.54, 8.1.55, 8.1.56, 8.1.57, 8.1.58,
  8.1.59
]

entries:
  8.1.31: planned
  8.1.34: planned
  8.1.35: planned
  8.1.36: planned
  8.1.37: planned
  8.1.38: planned
  8.1.39: planned
  8.1.40: planned
  8.1.41: planned
  8.1.42: planned
  8.1.43: planned
  8.1.44: planned
  8.1.45: planned
  8.1.46: planned
  8.1.47: planned
  8.1.48: planned
  8.1.49: planned
  8.1.50: planned
  8.1.51: planned
  8.1.52: planned
  8.1.53: planned
  8.1.54: planned
  8.1.55: planned
  8.1.56: planned
  8.1.57: planned
  8.1.58: planned
  8.1.59: planned
