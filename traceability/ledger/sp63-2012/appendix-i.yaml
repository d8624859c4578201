contents: [
  И.1, И.2, И.3, И.4, И.5, И.6, И.7, И.8
]

entries:
  И.1: planned
  И.2: planned
  И.3: planned
  И.4: planned
  И.5: planned
  И.6: planned
  И.7: planned
  И.8: planned
