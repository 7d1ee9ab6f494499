"""Lists the lessons."""

from __future__ import annotations

from .bent import BENT, BLUNDER
from .jezek import JEZEK
from .paper_lessons import DUBININ, MODRA, TUNO

COURSE = {
    "modra": MODRA,
    "tuno": TUNO,
    "dubinin": DUBININ,
    "jezek": JEZEK,
    "bent": BENT,
    "blunder": BLUNDER,
}
#: Each lesson's title, and what makes its steps.
LESSONS = {name: (lesson.title, lesson.steps) for name, lesson in COURSE.items()}
