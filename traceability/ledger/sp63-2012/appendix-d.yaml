contents: [
  Д.1, Д.2
]

entries:
  Д.1: planned
  Д.2: planned
