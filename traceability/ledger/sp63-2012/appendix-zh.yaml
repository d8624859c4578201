contents: [
  Ж.1, Ж.2
]

entries:
  Ж.1: planned
  Ж.2: planned
