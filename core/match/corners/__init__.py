"""Places a drawing by pairing its corners with those of the reference."""
