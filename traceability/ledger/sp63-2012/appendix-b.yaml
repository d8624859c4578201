contents: [
  Б.1, Б.2, Б.3
]

entries:
  Б.1: planned
  Б.2: planned
  Б.3: planned
