"""The models: one family a file, listed in `registry`. Only numpy and scipy are used here."""
