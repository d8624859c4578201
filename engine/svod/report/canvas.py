"""A small drawing, kept as shapes so that the page's SVG and Word's picture are the same."""

import io
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from html import escape
from typing import Any

from svod.files.problems import printable

INK, GREY, CONCRETE, LINING, RED, BLUE, WHITE = (
    "#1d2733", "#8a94a0", "#e6e9ed", "#f6e8cf", "#c22218", "#1c5fa8", "#ffffff",
)  # fmt: skip
WIDTH, HEIGHT, FONT_SIZE = 380, 280, 11
_OVERSAMPLING = 4
_FONTS = ("arial.ttf", "Arial.ttf", "LiberationSans-Regular.ttf", "DejaVuSans.ttf")

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class _Path:
    points: Sequence[Point]
    colour: str
    width: float
    # A filled path is closed.
    fill: str


@dataclass(frozen=True, slots=True)
class _Disc:
    centre: Point
    radius: float
    colour: str
    fill: str


@dataclass(frozen=True, slots=True)
class _Label:
    at: Point
    words: str
    anchor: str
    colour: str


@dataclass
class Canvas:
    """In pixels, with y downwards."""

    caption: str
    height: int = HEIGHT
    shapes: list[_Path | _Disc | _Label] = field(default_factory=list)

    def path(self, points: Sequence[Point], colour: str = INK, width: float = 1, fill: str = "") -> None:
        self.shapes.append(_Path(points, colour, width, fill))

    def disc(self, centre: Point, radius: float, colour: str = INK, fill: str = "") -> None:
        self.shapes.append(_Disc(centre, radius, colour, fill or colour))

    def label(self, at: Point, words: str, anchor: str = "middle", colour: str = INK) -> None:
        """`at` is at the middle of the letters' height."""
        self.shapes.append(_Label(at, printable(words), anchor, colour))

    def dimension(self, start: Point, end: Point, words: str, colour: str = INK, side: int = -1) -> None:
        """Level or upright, with slashes at its ends. The words go above or to the left, or with `side` 1 opposite."""
        self.path([start, end], colour, 0.7)
        for x, y in (start, end):
            self.path([(x - 3, y + 3), (x + 3, y - 3)], colour, 1.1)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if math.isclose(start[1], end[1]):
            self.label((x, y + 8 * side), words, colour=colour)
        else:
            self.label((x + 6 * side, y), words, "end" if side < 0 else "start", colour)

    def svg(self) -> str:
        parts = []
        for shape in self.shapes:
            match shape:
                case _Path(points, colour, width, fill):
                    listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
                    style = f'stroke="{colour}" stroke-width="{width:.1f}" fill="{fill or "none"}"'
                    parts.append(f'<{"polygon" if fill else "polyline"} points="{listed}" {style}/>')
                case _Disc((x, y), radius, colour, fill):
                    parts.append(
                        f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" stroke="{colour}" fill="{fill}"/>'
                    )
                case _Label((x, y), words, anchor, colour):
                    place = f'x="{x:.1f}" y="{y + FONT_SIZE / 3:.1f}" text-anchor="{anchor}"'
                    parts.append(f'<text {place} fill="{colour}">{escape(words)}</text>')
        opening = f'viewBox="0 0 {WIDTH} {self.height}" font-size="{FONT_SIZE}" stroke-linejoin="round"'
        return f'<svg {opening} role="img" aria-label="{escape(printable(self.caption))}">{"".join(parts)}</svg>'

    def png(self) -> bytes:
        from PIL import Image, ImageDraw

        k = _OVERSAMPLING
        image = Image.new("RGB", (WIDTH * k, self.height * k), WHITE)
        draw = ImageDraw.Draw(image)
        for shape in self.shapes:
            match shape:
                case _Path(points, colour, width, fill):
                    scaled = [(x * k, y * k) for x, y in points]
                    if fill:
                        draw.polygon(scaled, fill)
                    draw.line(scaled + scaled[:2] * bool(fill), colour, max(1, round(width * k)), joint="curve")
                case _Disc((x, y), radius, colour, fill):
                    box = [(x - radius) * k, (y - radius) * k, (x + radius) * k, (y + radius) * k]
                    draw.ellipse(box, fill, colour, k)
                case _Label((x, y), words, anchor, colour):
                    aligned = {"start": "lm", "middle": "mm", "end": "rm"}[anchor]
                    draw.text((x * k, y * k), words, colour, _font(), aligned)
        stream = io.BytesIO()
        image.reduce(2).save(stream, "PNG", compress_level=3)
        return stream.getvalue()


@cache
def _font() -> Any:
    from PIL import ImageFont

    for name in _FONTS:
        try:
            return ImageFont.truetype(name, FONT_SIZE * _OVERSAMPLING)
        except OSError:
            continue
    return ImageFont.load_default(FONT_SIZE * _OVERSAMPLING)
