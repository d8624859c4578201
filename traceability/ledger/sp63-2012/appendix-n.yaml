contents: [
  Н.1, Н.2, Н.3, Н.3.1, Н.3.2, Н.3.3, Н.3.4, Н.3.5, Н.3.6, Н.3.7, Н.4, Н.5, Н.6, Н.7, Н.8, Н.9, table Н.1
]

entries:
  Н.1: planned
  Н.2: planned
  Н.3: planned
  Н.3.1: planned
  Н.3.2: planned
  Н.3.3: planned
  Н.3.4: planned
  Н.3.5: planned
  Н.3.6: planned
  Н.3.7: planned
  Н.4: planned
  Н.5: planned
  Н.6: planned
  Н.7: planned
  Н.8: planned
  Н.9: planned
  table Н.1: planned
