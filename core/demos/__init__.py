"""Worked examples from the papers. They need no network."""
