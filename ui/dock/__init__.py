"""The dock. `dock.py` assembles it from panels that each observe the workspace."""
