contents: [
  4.1, 4.2, 4.3, 4.4, 4.5, 4.6
]

entries:
  4.1: planned
  4.2: planned
  4.3: planned
  4.4: planned
  4.5: planned
  4.6: planned
