"""The projection that a wide sheet is drawn in: the families, and the search among them."""
