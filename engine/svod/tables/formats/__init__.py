"""Each file format to sheets of cells. Nothing here knows what the cells mean."""
