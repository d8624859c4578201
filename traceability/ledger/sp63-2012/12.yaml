contents: [
  12.1, 12.2, 12.3.1, 12.3.2, 12.3.3, 12.3.4, 12.3.5, 12.3.6, 12.3.7, 12.4.1, 12.4.2, 12.4.3, 12.4.4
]

entries:
  12.1: planned
  12.2: planned
  12.3.1: planned
  12.3.2: planned
  12.3.3: planned
  12.3.4: planned
  12.3.5: planned
  12.3.6: planned
  12.3.7: planned
  12.4.1: planned
  12.4.2: planned
  12.4.3: planned
  12.4.4: planned
