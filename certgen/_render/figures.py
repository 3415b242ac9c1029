"""The Newton polygon: its geometry, and drawings of it for where TikZ does not reach."""

import io
from collections.abc import Sequence
from itertools import pairwise
from math import gcd
from typing import Any
from xml.etree import ElementTree

FIGURE_WIDTH_CM, FIGURE_HEIGHT_CM, MOST_MARKS = 5.6, 3.0, 120
PIXELS_PER_CM, MARGIN = 56, 44
PNG_SCALE = 4
GRID, INK, PAPER = "#d9d9d9", "#000000", "#ffffff"


def _ticks(largest: int, most: int) -> list[int]:
    step = next(s * 10**k for k in range(9) for s in (1, 2, 5) if largest // (s * 10**k) <= most)
    return list(range(0, largest + 1, step))


def polygon_figure(
    points: Sequence[tuple[int, int]], hull: Sequence[tuple[int, int]]
) -> dict[str, Any]:
    """Everything in centimetres, since TeX cannot scale coordinates that are large."""
    right, top = hull[-1][0], max(1, *(y for _, y in points))
    across, up = min(0.9, FIGURE_WIDTH_CM / right), min(0.8, FIGURE_HEIGHT_CM / top)

    def places(marks: Sequence[tuple[int, int]]) -> list[str]:
        return [f"({x * across:.2f},{y * up:.2f})" for x, y in marks]

    cuts = [hull[0]]
    for (x0, y0), (x1, y1) in pairwise(hull):
        pieces = gcd(x1 - x0, y1 - y0)
        cuts += [
            (x0 + (x1 - x0) * k // pieces, y0 + (y1 - y0) * k // pieces)
            for k in range(1, pieces + 1)
        ]
    return {
        "width": round(right * across, 2),
        "height": round(top * up, 2),
        "columns": [(x, round(x * across, 2)) for x in _ticks(right, 10 if right < 20 else 5)],
        "rows": [(y, round(y * up, 2)) for y in _ticks(top, 6)],
        "hull": places(hull),
        "points": places(points if len(points) <= MOST_MARKS else hull),
        "cuts": places(cuts if len(cuts) <= MOST_MARKS else hull),
        "is_complete": max(len(points), len(cuts)) <= MOST_MARKS,
    }


def polygon_svg(figure: dict[str, Any]) -> str:
    right, top = figure["width"] + 0.5, figure["height"] + 0.5
    width, height = (round(side * PIXELS_PER_CM + 2 * MARGIN) for side in (right, top))
    size = {"width": str(width), "height": str(height), "viewBox": f"0 0 {width} {height}"}
    svg = ElementTree.Element("svg", size, xmlns="http://www.w3.org/2000/svg")

    def add(tag: str, text: object = None, **attributes: object) -> None:
        named = {name.replace("_", "-"): str(value) for name, value in attributes.items()}
        ElementTree.SubElement(svg, tag, named).text = None if text is None else str(text)

    def at(x: float, y: float) -> tuple[int, int]:
        return round(MARGIN + x * PIXELS_PER_CM), round(height - MARGIN - y * PIXELS_PER_CM)

    def line(points: list[tuple[int, int]], colour: str, thickness: int = 1) -> None:
        places = " ".join(f"{x},{y}" for x, y in points)
        add("polyline", points=places, stroke=colour, stroke_width=thickness, fill="none")

    def write(text: object, x: int, y: int) -> None:
        add("text", text, x=x, y=y + 5, text_anchor="middle", font_family="serif", font_size=15)

    def marks(name: str) -> list[tuple[int, int]]:
        return [at(*map(float, place.strip("()").split(","))) for place in figure[name]]

    add("rect", width=width, height=height, fill=PAPER)
    for label, x in figure["columns"]:
        line([at(x, 0), at(x, figure["height"])], GRID)
        write(label, *at(x, -0.35))
    for label, y in figure["rows"]:
        line([at(0, y), at(figure["width"], y)], GRID)
        write(label, *at(-0.4, y))
    line([at(0, top), at(0, 0), at(right, 0)], INK)
    write("i", *at(right + 0.2, 0))
    write("v", *at(0, top + 0.3))
    line(marks("hull"), INK, 3)
    for name, radius, colour in (("cuts", 7, PAPER), ("points", 4, INK)):
        for x, y in marks(name):
            add("circle", cx=x, cy=y, r=radius, fill=colour, stroke=INK)
    return ElementTree.tostring(svg, encoding="unicode")


def png_of(svg_text: str) -> bytes:
    """Of a drawing made by `polygon_svg`. Word shows no SVG without a bitmap beside it."""
    from PIL import Image, ImageDraw, ImageFont

    svg = ElementTree.fromstring(svg_text)

    def scaled(element: ElementTree.Element, *names: str) -> list[int]:
        return [PNG_SCALE * int(element.attrib[name]) for name in names]

    width, height = scaled(svg, "width", "height")
    image, file = Image.new("RGB", (width, height), PAPER), io.BytesIO()
    pen, font = ImageDraw.Draw(image), ImageFont.load_default(14 * PNG_SCALE)
    for part in svg:
        if part.tag.endswith("polyline"):
            points = [PNG_SCALE * int(n) for n in part.attrib["points"].replace(",", " ").split()]
            pen.line(points, part.get("stroke"), scaled(part, "stroke-width")[0])
        elif part.tag.endswith("circle"):
            x, y, r = scaled(part, "cx", "cy", "r")
            pen.ellipse((x - r, y - r, x + r, y + r), part.get("fill"), INK, PNG_SCALE)
        elif part.tag.endswith("text"):
            x, y = scaled(part, "x", "y")
            pen.text((x, y), str(part.text), INK, font, "ms")
    image.save(file, "PNG", dpi=(96 * PNG_SCALE, 96 * PNG_SCALE))
    return file.getvalue()
