"""The few points that a person might have placed, picked from many."""

import numpy as np

from sheetfit.core.geometry.arrays import box_corners, lengths


def corners_and_middle(source):
    """The rows of the points nearest to the corners and the middle of their box."""
    low, high, rows = source.min(axis=0), source.max(axis=0), []
    for spot in (*box_corners(*low, *high), (low + high) / 2):
        distances = lengths(source - spot)
        distances[rows] = np.inf
        rows.append(int(distances.argmin()))
    return rows


def furthest(source, rows, among):
    """The one of the rows `among` that is furthest from all of `rows`."""
    return among[int(lengths(source[among, None] - source[rows]).min(axis=1).argmax())]


def far_apart(source, count):
    """The outermost point, and then each time the furthest from those so far."""
    rows = [int(lengths(source - source.mean(axis=0)).argmax())]
    while len(rows) < count:
        rows.append(furthest(source, rows, range(len(source))))
    return rows
