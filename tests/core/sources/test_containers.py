"""A scan opens upright and at its own resolution in every container, and a plot gives its lines."""

import base64
import struct
import zlib

import numpy as np
import pytest
from osgeo import gdal
from support.cases import CASES, DOT, said
from support.in_process import inputs, run
from support.sheets import write_image

from sheetfit.core.files.pdf_filters import unfiltered
from sheetfit.core.jobs.opening import open_source
from sheetfit.core.sources.colours import ColourReader
from sheetfit.core.sources.pdf_lines import lines_of_pdf
from sheetfit.core.sources.scan import Scan

#: Orientation 6: the stored picture is to be turned clockwise.
EXIF = b"MM\0*\0\0\0\x08\0\1" + struct.pack(">HHIHH", 274, 3, 1, 6, 0) + b"\0" * 4
XMP = b'XML:com.adobe.xmp\0\0\0\0\0<rdf:Description tiff:Orientation="6"/>'
HEX = b"\nexif\n%8d\n%s\n" % (len(EXIF) + 6, (b"Exif\0\0" + EXIF).hex().encode())


def png_chunk(kind, content):
    return (
        struct.pack(">I4s", len(content), kind)
        + content
        + struct.pack(">I", zlib.crc32(kind + content))
    )


def in_png(kind, content, at=33):
    return "PNG", lambda raw: raw[:at] + png_chunk(kind, content) + raw[at:]


def in_webp(raw):
    head = (
        b"VP8X"
        + struct.pack("<II", 10, 8)
        + (59).to_bytes(3, "little")
        + (39).to_bytes(3, "little")
    )
    body = b"WEBP" + head + raw[12:] + b"EXIF" + struct.pack("<I", len(EXIF)) + EXIF
    return b"RIFF" + struct.pack("<I", len(body)) + body


def in_jp2(raw):
    box, at = b"uuidJpgTiffExif->JP2" + EXIF, raw.index(b"jp2c") - 4
    return raw[:at] + struct.pack(">I", len(box) + 4) + box + raw[at:]


TURNED = {
    "PNG, after its pixels": in_png(b"eXIf", EXIF, -12),
    "PNG, from ImageMagick": in_png(b"zTXt", b"Raw profile type exif\0\0" + zlib.compress(HEX)),
    "PNG, in XMP": in_png(b"iTXt", XMP),
    "WebP": ("WEBP", in_webp),
    "JPEG 2000": ("JP2OpenJPEG", in_jp2),
}


@pytest.mark.parametrize("name", TURNED)
def test_a_turned_picture_stands_upright(tmp_path, name):
    driver, with_orientation = TURNED[name]
    stored = np.full((3, 40, 60), 255, np.uint8)
    stored[:, :10, :10] = 0
    write_image(tmp_path / "a", stored, driver, ["CODEC=JP2"] * ("JP2" in driver))
    (tmp_path / "b").write_bytes(with_orientation((tmp_path / "a").read_bytes()))
    scan = Scan.of(open_source(tmp_path / "b")[0])
    shown = ColourReader(scan).read((0, 0, scan.width, scan.height))[0]
    assert np.abs(shown - np.rot90(stored[0], -1).astype(int)).mean() < 3


def test_a_png_and_a_jpeg_state_their_resolution(tmp_path):
    raw = (CASES / "scan.png").read_bytes()
    (tmp_path / "a.png").write_bytes(in_png(b"pHYs", struct.pack(">IIB", 11811, 11811, 1))[1](raw))
    write_image(tmp_path / "a.jpg", np.zeros((8, 8), np.uint8), "JPEG")
    raw = bytearray((tmp_path / "a.jpg").read_bytes())
    raw[13:18] = struct.pack(">BHH", 1, 400, 400)
    (tmp_path / "a.jpg").write_bytes(raw)
    assert [Scan.open(tmp_path / name).resolution for name in ("a.png", "a.jpg")] == [300, 400]


def stream(head, content):
    return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (head, len(content), content)


def write_pdf(path, content, page=b"", resources=b"", more=(), filters=b""):
    objects = (
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1/MediaBox[10 20 154 128]>>",
        b"<</Type/Page/Parent 2 0 R%s/Resources<<%s>>/Contents 4 0 R>>" % (page, resources),
        stream(filters, content),
        *more,
    )
    raw, places = b"%PDF-1.4\n", []
    for number, body in enumerate(objects, 1):
        places.append(b"%010d 00000 n \n" % len(raw))
        raw += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    index = b"xref\n0 %d\n0000000000 65535 f \n%s" % (len(places) + 1, b"".join(places))
    tail = b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (
        len(places) + 1,
        len(raw),
    )
    path.write_bytes(raw + index + tail)
    return path


def nine_bit_codes(raw):
    bits = "".join(f"{code:09b}" for code in (256, *raw, 257))
    return int(bits + "0" * (-len(bits) % 8), 2).to_bytes(-(-len(bits) // 8), "big")


DRAW = b"q 144 0 0 108 10 20 cm /I Do Q"
PACKED = {
    "/ASCIIHexDecode": DRAW.hex().encode() + b">",
    "[/ASCII85Decode/FlateDecode]": base64.a85encode(zlib.compress(DRAW)) + b"~>",
    "/RunLengthDecode": bytes([len(DRAW) - 1]) + DRAW + b"\xfe \x80",
    "/LZWDecode": nine_bit_codes(DRAW),
}
GREY = b"/ColorSpace/DeviceGray/BitsPerComponent 8/Width 800/Height 600"


@pytest.mark.parametrize("filters", PACKED)
def test_a_pdf_opens_at_its_images_resolution_however_it_is_packed(tmp_path, filters):
    image = stream(b"/Subtype/Image/Filter/FlateDecode" + GREY, zlib.compress(b"\x40" * 480000))
    path = write_pdf(
        tmp_path / "a.pdf",
        PACKED[filters],
        b"",
        b"/XObject<</I 5 0 R>>",
        [image],
        b"/Filter" + filters.encode(),
    )
    source, notes = open_source(path)
    scan = Scan.of(source)
    assert (scan.width, scan.height, notes) == (800, 600, ())
    assert ColourReader(scan).read((0, 0, 800, 600))[0, 300, 400] == 0x40


def test_so_does_one_from_reportlab_and_one_with_its_image_inline(tmp_path):
    assert Scan.of(open_source(CASES / "ascii85.pdf")[0]).width == 900
    pixels = zlib.compress(b"\x40" * 480000)
    inline = b"144 0 0 108 10 20 cm BI /W 800/H 600/CS/G/BPC 8/F/Fl ID %s EI" % pixels
    assert Scan.of(open_source(write_pdf(tmp_path / "a.pdf", inline))[0]).width == 800


def test_lzw_reads_what_libtiff_packs(tmp_path):
    row = np.random.default_rng(0).integers(0, 9, (1, 30000), np.uint8)
    dataset = gdal.Open(write_image(tmp_path / "a.tif", row, options=["COMPRESS=LZW"]))
    start = int(dataset.GetRasterBand(1).GetMetadataItem("BLOCK_OFFSET_0_0", "TIFF"))
    packed = (tmp_path / "a.tif").read_bytes()[start:]
    assert unfiltered(packed, "/LZWDecode", 10**6) == row.tobytes()


@pytest.mark.parametrize("turn", [0, 90, 180, 270])
def test_a_plots_lines_lie_where_the_page_shows_them(tmp_path, turn):
    form = stream(b"/Subtype/Form/BBox[0 0 200 200]/Matrix[1 0 0 1 50 0]", b"20 100 m 90 120 l S")
    content = (
        b"q 1 0 0 1 30 30 cm .5 0 0 .5 0 0 cm 0 0 m 0 60 60 100 100 100 c S Q /F Do "
        b"/OC /P BDC 1 0 0 RG 100 30 40 40 re S EMC 20 110 9 9 re n BT /H 2 Tf 20 25 Td (a) Tj ET"
    )
    resources = b"/XObject<</F 5 0 R>>/Properties<</P 6 0 R>>"
    resources += b"/Font<</H<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>"
    layer = b"<</Type/OCG/Name(Parcels)>>"
    path = write_pdf(tmp_path / "a.pdf", content, b"/Rotate %d" % turn, resources, [form, layer])
    scan = Scan.of(open_source(path, dpi=300)[0])
    dataset, notes = lines_of_pdf(scan)
    features = list(dataset.GetLayer(0))
    assert [(f["layer"], f["stroke"]) for f in features[1:]] == [
        (None, "#000000"),
        ("Parcels", "#ff0000"),
    ]
    assert "without its text" in said(notes)
    is_ink = ColourReader(scan).read((0, 0, scan.width, scan.height))[1] < 128
    for line in (feature.geometry() for feature in features):
        line.Segmentize(3)
        x, y = np.array(line.GetPoints())[1:-1].T  # Its ink ends at its ends.
        assert is_ink[(-y).astype(int), x.astype(int)].all()


def test_a_plot_comes_out_as_lines_and_a_scan_says_that_it_has_none(tmp_path):
    folder = inputs(tmp_path, "vector_pdf", "ascii85.pdf")
    run(folder, "rectify plot.pdf points.csv ../o.gpkg")
    dataset = gdal.OpenEx(str(tmp_path / "o.gpkg"))
    frame, line = dataset.GetLayer(0)
    assert frame.geometry().Length() == pytest.approx(2 * 2 * (360 + 260))
    assert line.geometry().GetPoint_2D(1) == pytest.approx(DOT, abs=0.01)
    assert "no lines" in run(folder, "rectify ascii85.pdf points.csv ../p.shp", 2).said
