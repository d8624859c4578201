contents: [
  Е.1
]

entries:
  Е.1: planned
