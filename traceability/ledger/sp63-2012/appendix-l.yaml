contents: [
  Л.1.1, Л.1.2, Л.2.1, Л.2.2, Л.2.3, Л.2.4, Л.2.5, Л.2.6, Л.2.7, Л.3.1, Л.3.2, Л.3.3, Л.3.4, Л.3.5, Л.4.1, Л.4.2,
  Л.4.3, Л.4.4, Л.4.5, Л.4.6, Л.4.7, Л.4.8, Л.4.9, Л.4.10, Л.4.11, Л.5.1, Л.5.2, Л.5.3, Л.5.4, Л.5.5, Л.5.6, Л.5.7,
  table Л.1, table Л.2
]

entries:
  Л.1.1: planned
  Л.1.2: planned
  Л.2.1: planned
  Л.2.2: planned
  Л.2.3: planned
  Л.2.4: planned
  Л.2.5: planned
  Л.2.6: planned
  Л.2.7: planned
  Л.3.1: planned
  Л.3.2: planned
  Л.3.3: planned
  Л.3.4: planned
  Л.3.5: planned
  Л.4.1: planned
  Л.4.2: planned
  Л.4.3: planned
  Л.4.4: planned
  Л.4.5: planned
  Л.4.6: planned
  Л.4.7: planned
  Л.4.8: planned
  Л.4.9: planned
  Л.4.10: planned
  Л.4.11: planned
  Л.5.1: planned
  Л.5.2: planned
  Л.5.3: planned
  Л.5.4: planned
  Л.5.5: planned
  Л.5.6: planned
  Л.5.7: planned
  table Л.1: planned
  table Л.2: planned
