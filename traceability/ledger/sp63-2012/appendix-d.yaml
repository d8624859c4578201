contents: [Д.1, Д.2]
