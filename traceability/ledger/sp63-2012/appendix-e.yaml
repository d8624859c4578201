contents: [
  Е.1
]
