contents: [
  1
]
