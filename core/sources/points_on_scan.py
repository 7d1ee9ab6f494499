"""Brings the sources of a points file into a scan's pixels, and back into what QGIS expects."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..coordinates.crs import convert, crs_title, same_crs
from ..errors import InputError
from ..geometry.arrays import Array
from ..geometry.points import SHOWN, STORED, XY, PointSet
from ..messages import Message, Remedy
from ..models.solving.matrix import MatrixTransform
from .pdf_resolution import scan_resolution
from .scan import Scan


@dataclass(frozen=True, eq=False)
class _Picture:
    """One way of counting the scan's pixels."""

    kind: str
    scan: Scan
    to_ours: MatrixTransform


def on_scan(points: PointSet, scan: Scan) -> PointSet:
    """`points` with sources in the scan's pixels, where the file has them in another form."""
    readings = [(picture, _on_picture(points, picture.scan)) for picture in _pictures(scan)]
    picture, read, notes = _likeliest(points, readings)
    moved = read.moved(picture.to_ours.forward) if picture.scan is not scan else read
    notes = (*read.notes, *notes, *off_scan_notes(moved.source, scan))
    if len(readings) > 1:
        moved = replace(moved, pixels=SHOWN, pixels_are_certain=True)
    return replace(moved, notes=notes, origin_at_bottom=False, image_size=None)


def recount(points: PointSet, scan: Scan) -> tuple[MatrixTransform, tuple[Message, ...]]:
    """For sources that are pixels already: the map to the scan's as it is shown, and notes."""
    picture, _, notes = _likeliest(points, [(picture, points) for picture in _pictures(scan)])
    return picture.to_ours, notes


def _pictures(scan: Scan) -> list[_Picture]:
    pictures = [_Picture(SHOWN, scan, MatrixTransform(np.eye(3)))]
    stored, to_ours = scan.as_stored()
    if not np.allclose(to_ours.matrix, np.eye(3)):
        pictures.append(_Picture(STORED, stored, to_ours))
    own = scan.dpi and scan_resolution(scan.path, scan.page)
    if scan.dpi and own and own not in (scan.dpi, stored.resolution):
        zoom = MatrixTransform(np.diag([scan.dpi / own, scan.dpi / own, 1]))
        pictures.append(_Picture("", Scan.open(scan.path, scan.page, own), zoom))
    return pictures


def _likeliest(
    points: PointSet, readings: list[tuple[_Picture, PointSet]]
) -> tuple[_Picture, PointSet, tuple[Message, ...]]:
    scan = readings[0][0].scan
    if len(readings) == 1 or not len(points):
        return (*readings[0], ())
    if points.pixels_are_certain:
        return (*next((r for r in readings if r[0].kind == points.pixels), readings[0]), ())
    shares = [picture.scan.share_on(read.source) for picture, read in readings]
    fitting = [reading for reading, share in zip(readings, shares) if share == max(shares)]

    def merit(reading: tuple[_Picture, PointSet]) -> tuple[bool, bool, float]:
        picture, read = reading
        source = picture.to_ours.forward(read.source)
        unscaled = points.image_size == (picture.scan.width, picture.scan.height)
        # Points cover a sheet, and a map that stands upright mostly has north at its top.
        likeness = np.ptp(source, axis=0).max() if scan.dpi else _northness(source, read.target)
        return unscaled, bool(points.pixels) and picture.kind == points.pixels, float(likeness)

    picture, read = max(fitting, key=merit)
    remedy = Remedy("pixels", STORED if picture.kind == SHOWN else SHOWN)
    if scan.dpi and picture.kind != SHOWN:
        note = Message(
            "The sources were taken as counted at {theirs:g} dpi, and were converted to {ours:g} "
            "dpi. You can have them read as they stand{remedy}.",
            theirs=picture.scan.resolution,
            ours=scan.dpi,
            remedy=remedy,
        )
    elif len(fitting) > 1 and not scan.dpi:
        note = Message(
            "The picture is turned by its EXIF orientation ({orientation}), and the points fit it "
            "both ways. They were read on the {which}. You can choose the other{remedy}.",
            orientation=scan.orientation,
            which=Message("upright picture")
            if picture.kind == SHOWN
            else Message("picture as stored"),
            remedy=remedy,
        )
    else:
        return picture, read, ()
    return picture, read, (note,)


def _northness(source: Array, target: Array) -> float:
    """1 if the source lies as the target does, −1 if it is upside down."""
    a = (source - source.mean(axis=0)) * ~np.isnan(target)
    b = (np.ma.masked_invalid(target) - np.ma.masked_invalid(target).mean(axis=0)).filled(0)
    return float((a * b).sum() / (np.linalg.norm(a) * np.linalg.norm(b) or 1))


def _on_picture(points: PointSet, scan: Scan) -> PointSet:
    """QGIS saves the sources of a georeferenced raster in layer units, and many lists count rows
    downward. Whichever reading puts the most points on the scan is taken.
    """
    if points.image_size:
        return _resized(points, points.image_size, scan)
    if not len(points):
        return points
    readings: list[tuple[Array, Message | None]] = [(points.source, None)]
    if scan.georeference:
        note = Message(
            "The sources were in the scan's own map units, and were converted to pixels."
        )
        readings.append((scan.georeference.inverse(points.source), note))
        if points.source_crs and scan.crs and not same_crs(points.source_crs, scan.crs):
            note = Message(
                "The sources were in {crs}, and were converted to pixels.",
                crs=crs_title(points.source_crs),
            )
            with suppress(InputError):
                ground = convert(points.source, points.source_crs, scan.crs)
                reading = scan.georeference.inverse(ground)
                # Two CRSs can be so alike that the numbers fit the scan in both.
                readings[1:] = [(reading, note)] if scan.share_on(reading) > 0.5 else readings[1:]
    if points.reading.source_axes:  # The signs of pixels are known, whichever came first.
        readings.append((np.abs(points.source) * (1, -1), None))
    note = Message("The sources' y was positive, and was read as a row counted from the top.")
    from_bottom = points.origin_at_bottom and (points.source[:, 1] >= 0).all()
    readings.append(
        (points.source - (0, scan.height), None) if from_bottom else (points.source * (1, -1), note)
    )
    # ArcGIS measures an image that states its resolution in inches, from the bottom.
    if scan.density and min(scan.density) > 20:
        note = Message("The sources were in inches or centimetres, and were converted to pixels.")
        readings.append((points.source * scan.density - (0, scan.height), note))

    def merit(source: Array) -> tuple[float, float]:
        share = scan.share_on(source)
        return (share, float(np.ptp(source, axis=0).max())) if share > 0.5 else (0.0, 0.0)

    source, chosen = max(readings, key=lambda reading: merit(reading[0]))
    return replace(
        points.with_sources(source), notes=(*points.notes, *([chosen] if chosen else []))
    )


def _resized(points: PointSet, size: XY, scan: Scan) -> PointSet:
    zoom = np.divide((scan.width, scan.height), size)
    if (zoom == 1).all():
        return points
    sizes = {"theirs": "{:g} × {:g}".format(*size), "ours": f"{scan.width} × {scan.height}"}
    if abs(zoom[0] / zoom[1] - 1) > 0.01 + 2 / min(size):
        note = Message(
            "The points were placed on an image of {theirs} pixels, and the scan has {ours}. Its "
            "proportions differ, so they were not scaled. It may be cropped, or another image.",
            **sizes,
        )
        return replace(points, notes=(*points.notes, note))
    note = Message(
        "The points were placed on an image of {theirs} pixels, and were scaled to the scan's {ours}.",
        **sizes,
    )
    return replace(points.moved(lambda xy: xy * zoom), notes=(*points.notes, note))


def off_scan_notes(source: Array, scan: Scan) -> list[Message]:
    return [] if scan.share_on(source) > 0.5 else [off_the_scan(scan.width, scan.height)]


def off_the_scan(width: int, height: int) -> Message:
    return Message(
        "Most of the points lie off the scan, which is {width} × {height} pixels. They may "
        "belong to another image.",
        width=width,
        height=height,
    )


def as_qgis_saves(points: PointSet, scan: Scan) -> PointSet:
    """`points` with the sources in stored pixels, or in layer units if the scan is georeferenced."""
    own = scan.georeference
    if own:
        return points.with_sources(own.forward(points.source))
    stored, to_ours = scan.as_stored()
    return points if stored is scan else points.moved(to_ours.inverse)
