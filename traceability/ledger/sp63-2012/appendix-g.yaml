contents: [
  Г.1, Г.2
]

entries:
  Г.1: planned
  Г.2: planned
