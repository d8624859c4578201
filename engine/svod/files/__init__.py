"""Reading and writing files, with every fault located."""
