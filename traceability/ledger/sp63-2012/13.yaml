contents: [
  13.1, 13.2, 13.3
]

entries:
  13.1: planned
  13.2: planned
  13.3: planned
