"""Map sheets as such: their frame and grid, and a series of them adjusted together."""
