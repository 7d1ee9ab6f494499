"""Angles as people write them: degrees, minutes and seconds, with a sign or a hemisphere."""

from __future__ import annotations

import re

from ..errors import InputError
from .numbers import FULL_WIDTH

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"([NSEW])?\s*([+-])?\s*{_NUMBER}\s*(?:[°d:]\s*)?(?:(?<![\d.,]){_NUMBER}\s*(?:[':m]\s*)?"
    rf"(?:(?<![\d.,]){_NUMBER}\s*(?:\"|''|s(?=\s*[NSEW]))?)?)?\s*([NSEWnsew])?"
)
PLAIN_MARKS = {**str.maketrans("′’´″”º˚−–度分秒", "'''\"\"°°--°'\""), **FULL_WIDTH}
#: Czech, Slovak and Russian hemispheres, as “s. š.” or as a lone letter. A lone Latin S is north
#: only beside another such letter.
_LOCAL = tuple(
    (re.compile(rf"(?<![^\W\d])(?:{pattern})(?![^\W\d])\.?", re.I), letter)
    for pattern, letter in (
        (r"[sс]\.?\s?[šш]|c\.?\s?ш|с", "N"),
        (r"[jю](\.?\s?[šш])?", "S"),
        (r"[vв](\.?\s?[dд])?", "E"),
        (r"[zз](\.?\s?[dд])?", "W"),
    )
)
_LONE_LOCAL = re.compile(r"[\d\"'°]\s*[JVZ](?![\w.])|(?<!\w)[JVZ]\s*\d[\d.,\s]*°")
#: Degrees, minutes and perhaps seconds, with nothing between them.
_PACKED = re.compile(
    r"(?<![\d.,])(?:(\d\d)(?=(?:\d\d){1,2}(?:[.,]\d+)?\s?[NSEW])|(\d{3})(?=(?:\d\d){1,2}(?:[.,]\d+)?\s?[EW]))"
    r"(\d\d(?:[.,]\d+)?)(\d\d(?:[.,]\d+)?)?\s?([NSEW])"
)
_GRADS = re.compile(r"([NSEW])?\s*([+-])?(\d+(?:[.,]\d+)?)\s*(?:gon|grads?|gr|[gGᵍ])\s*([NSEW])?")
_DEGREES_IN_A_GRAD = 0.9
_MARKED = re.compile(r"°|\d[d:]\s?\d.*[NSEW'\"m]|[NSEW]\s?\d+[ .,:]\d|\d[ .,]\d+\s?[NSEW]")


def plain_angles(text: str, beside: str = "") -> str:
    """`text` with ASCII marks and English hemispheres. `beside` is the other angle of its pair."""
    text = text.translate(PLAIN_MARKS)
    if _LONE_LOCAL.search(f"{text} {beside}"):
        text = re.sub(r"(?<![^\W\d])S(?![^\W\d]|\.?\s?[šŠ])", "N", text)
    for pattern, letter in _LOCAL:
        text = pattern.sub(letter, text)
    return _PACKED.sub(
        lambda m: f"{m[1] or m[2]}°{m[3]}'" + (f'{m[4]}"' if m[4] else "") + m[5], text
    )


def is_angle(text: str) -> bool:
    """Whether a cell is marked as an angle. An id such as N1 is not."""
    if not 1 < len(text) < 40 or text.isalpha():
        return False
    plain = plain_angles(text).strip()
    return bool((_MARKED.search(plain) and _ANGLE.fullmatch(plain)) or _GRADS.fullmatch(plain))


def names_its_unit(text: str) -> bool:
    """Whether an angle shows that it is in degrees or in grads. A hemisphere alone does not."""
    return is_angle(text) and not re.fullmatch(r"[NSEW\s]*[\d.,]+[NSEW\s]*", plain_angles(text))


def typed_angle(text: str, beside: str = "") -> tuple[float, str]:
    """Degrees, also of an angle in grads, and the hemisphere's letter if there is one."""
    grads = _GRADS.fullmatch(plain_angles(text, beside).strip()) if len(text) < 80 else None
    if grads:
        letter, value = grads[1] or grads[4] or "", float(grads[3].replace(",", "."))
        sign = -1 if grads[2] == "-" or letter in ("S", "W") else 1
        return sign * value * _DEGREES_IN_A_GRAD, letter
    found = _ANGLE.fullmatch(plain_angles(text, beside).strip()) if len(text) < 80 else None
    if not found or (found[1] and found[6]):
        raise InputError(
            "“{text}” is not an angle. Write it as 48.335 or 48°20'06\"N.", text=text.strip()[:40]
        )
    parts = [float(part.replace(",", ".")) for part in found.groups()[2:5] if part]
    if any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        raise InputError(
            "In “{text}”, minutes and seconds must be below 60, and only the last number may "
            "have decimals.",
            text=text.strip(),
        )
    letter = (found[1] or found[6] or "").upper()
    value = sum(part / 60**place for place, part in enumerate(parts))
    return (-value if found[2] == "-" or letter in ("S", "W") else value), letter
