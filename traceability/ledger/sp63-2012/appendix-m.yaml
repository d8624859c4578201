contents: [
  М.1.1, М.1.2, М.2, М.3, М.4.1, М.4.2, М.4.3, М.4.4, М.4.5, М.4.6, М.4.7, М.4.8, М.4.9, М.4.10, table М.1,
  table М.2
]

entries:
  М.1.1: planned
  М.1.2: planned
  М.2: planned
  М.3: planned
  М.4.1: planned
  М.4.2: planned
  М.4.3: planned
  М.4.4: planned
  М.4.5: planned
  М.4.6: planned
  М.4.7: planned
  М.4.8: planned
  М.4.9: planned
  М.4.10: planned
  table М.1: planned
  table М.2: planned
