contents: [
  5.1.1, 5.1.2, 5.1.3, 5.1.4, 5.1.5, 5.1.6, 5.1.7, 5.1.8, 5.1.9, 5.1.10, 5.1.11, 5.1.12, 5.1.13, 5.1.14, 5.1.15,
  5.2.1, 5.2.2, 5.2.3, 5.2.4, 5.2.5, 5.2.6, 5.2.7, 5.2.8, 5.2.9, 5.2.10, 5.2.11, 5.2.12, 5.2.13, 5.2.14, 5.2.15,
  5.2.16, 5.3.1, 5.3.2, 5.3.3, 5.3.4, 5.3.5, 5.4.1, 5.4.2, 5.4.3, 5.4.4, 5.5.1, 5.5.2, 5.5.3, 5.5.4, 5.5.5
]

entries:
  5.1.1: planned
  5.1.2: planned
  5.1.3: planned
  5.1.4: planned
  5.1.5: planned
  5.1.6: planned
  5.1.7: planned
  5.1.8: planned
  5.1.9: planned
  5.1.10: planned
  5.1.11: planned
  5.1.12: planned
  5.1.13: planned
  5.1.14: planned
  5.1.15: planned
  5.2.1: planned
  5.2.2: planned
  5.2.3: planned
  5.2.4: planned
  5.2.5: planned
  5.2.6: planned
  5.2.7: planned
  5.2.8: planned
  5.2.9: planned
  5.2.10: planned
  5.2.11: planned
  5.2.12: planned
  5.2.13: planned
  5.2.14: planned
  5.2.15: planned
  5.2.16: planned
  5.3.1: planned
  5.3.2: planned
  5.3.3: planned
  5.3.4: planned
  5.3.5: planned
  5.4.1: planned
  5.4.2: planned
  5.4.3: planned
  5.4.4: planned
  5.5.1: planned
  5.5.2: planned
  5.5.3: planned
  5.5.4: planned
  5.5.5: planned
