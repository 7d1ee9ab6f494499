import pytest

from sheetfit.core.coordinates.positions import typed_position
from sheetfit.core.errors import InputError

MODRA = (-556602.83, -1258339.13)


@pytest.mark.parametrize(
    "text",
    [
        "-556602.83 -1258339.13",
        "-556602,83 -1258339,13",
        "-556602.83,-1258339.13",
        "(−556602.83, −1258339.13)",
        "-556 602,83; -1 258 339,13",
        "-5.5660283e5\t-1.25833913E6",
        "556602.83 1258339.13",
        "1258339,13; 556602,83",
        "Y=556602.83 X=1258339.13",
        "E -556602.83 N -1258339.13",
    ],
)
def test_sjtsk_in_every_spelling(text):
    position, crs, _ = typed_position(text, "EPSG:5514")
    assert (tuple(position), crs) == (MODRA, "EPSG:5514")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("17,3075 48,335", (17.3075, 48.335)),
        ("17°18'27\"E 48°20'06\"N", (17.3075, 48.335)),
        ("48° 20′ 6″ N, 17° 18′ 27″ E", (17.3075, 48.335)),
        ("N 48 20,1 E 17 18,45", (17.3075, 48.335)),
        ("48.335S 17.3075W", (-17.3075, -48.335)),
        ("-0°30' 48:20:06", (-0.5, 48.335)),
    ],
)
def test_angles(text, expected):
    assert tuple(typed_position(text, "EPSG:4326")[0]) == pytest.approx(expected)


def test_a_code_in_the_text_names_the_crs():
    assert typed_position("17.3 48.3 epsg:4326", "EPSG:5514")[1] == "EPSG:4326"


@pytest.mark.parametrize(
    "text", ["", "12", "12,5", "1 2 3", "a b", "17°61'E 48°N", "17°N 48°N", "48 117", "nan 5"]
)
def test_what_is_no_position_is_refused(text):
    with pytest.raises(InputError):
        typed_position(text, "EPSG:4326")


BASEL = (7.5886, 47.5596)


@pytest.mark.parametrize(
    ("text", "crs", "near"),
    [
        ("47.5596, 7.5886", "EPSG:3857", None),
        ("(47.5596,7.5886)", "EPSG:2056", None),
        ("47.5596, 7.5886", "EPSG:4326", (0, 0)),
        ("7.5886 47.5596", "EPSG:3857", None),
        ("7.5886, 47.5596", "EPSG:3857", (8, 47)),
        ("47.5596 7.5886", "EPSG:2056", (8, 47)),
        ("https://example.org/maps/@47.5596,7.5886,15z", "EPSG:3857", None),
        ("https://example.org/#map=15/47.5596/7.5886", "EPSG:3857", None),
    ],
)
def test_a_position_from_a_web_map_is_recognised_and_says_how(text, crs, near):
    xy, read_in, note = typed_position(text, crs, near)
    assert (tuple(xy), read_in) == (BASEL, "EPSG:4326")
    assert str(note) == "Read as 47.5596° N, 7.5886° E in WGS 84."


@pytest.mark.parametrize(
    ("text", "crs"),
    [
        ("47.5596, 7.5886", ""),
        ("47.5596 7.5886", "EPSG:4326"),
        ("47.5596, 7.5886 EPSG:3857", "EPSG:3857"),
        ("47.56, 7.59", "+proj=cass +lat_0=48 +lon_0=14 +ellps=bessel"),
        ("470.5596, 700.5886", "EPSG:3857"),
    ],
)
def test_other_small_numbers_stay_what_they_are(text, crs):
    xy, read_in, note = typed_position(text, crs)
    assert (xy[0], read_in, note) == (float(text.replace(",", " ").split()[0]), crs, None)
