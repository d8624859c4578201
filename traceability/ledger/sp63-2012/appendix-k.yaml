contents: [
  К.1, К.2, К.3, К.4
]

entries:
  К.1: planned
  К.2: planned
  К.3: planned
  К.4: planned
