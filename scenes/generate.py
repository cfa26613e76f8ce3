#!/usr/bin/env python3
"""Writes the meshes and bulbs.pbrt in scenes/parts/. Needs only Python's standard library."""
import random
import struct
from collections.abc import Callable, Sequence
from math import cos, dist, pi, sin, sqrt, tau
from pathlib import Path

Vector = tuple[float, ...]
Surface = Callable[[float, float], Vector]
FOLDER = Path(__file__).parent / "parts"


def write_ply(name: str, vertices: Sequence[Vector], faces: Sequence[Sequence[int]]) -> None:
    """A vertex is a position, with or without a normal after it."""
    fields = "".join(f"property float {field}\n" for field in "x y z nx ny nz".split()[: len(vertices[0])])
    header = (f"ply\nformat binary_little_endian 1.0\nelement vertex {len(vertices)}\n{fields}"
              f"element face {len(faces)}\nproperty list uchar ushort vertex_indices\nend_header\n")
    body = [struct.pack(f"<{len(v)}f", *v) for v in vertices]
    body += [struct.pack(f"<B{len(f)}H", len(f), *f) for f in faces]
    (FOLDER / name).write_bytes(header.encode() + b"".join(body))


def normal(surface: Surface, u: float, v: float) -> Vector:
    step = 1e-4
    v = min(max(v, 2 * step), 1 - 2 * step)  # A pole has no tangent along u.
    a = [p - q for p, q in zip(surface(u + step, v), surface(u - step, v))]
    b = [p - q for p, q in zip(surface(u, v + step), surface(u, v - step))]
    cross = [a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]
    return tuple(c / dist(cross, (0, 0, 0)) for c in cross)


def write_surface(name: str, surface: Surface, columns: int, rows: int, wraps: bool) -> None:
    """Samples a surface over the unit square. If it wraps, the last column joins the first."""
    width = columns if wraps else columns + 1
    grid = [(i / columns, j / rows) for j in range(rows + 1) for i in range(width)]
    quads = [[(j + dj) * width + (i + di) % width for di, dj in ((0, 0), (1, 0), (1, 1), (0, 1))]
             for j in range(rows) for i in range(columns)]
    write_ply(name, [surface(u, v) + normal(surface, u, v) for u, v in grid], quads)


def ripples(seed: int, shortest: float, longest: float, curvature: float, flat: bool) -> Callable[[Vector], float]:
    """A sum of plane waves that all bend light equally, with this root-mean-square curvature in all."""
    draw = random.Random(seed).random
    count = 24
    waves = []
    for i in range(count):
        number = tau / (shortest * (longest / shortest) ** draw())
        heading, up = i * pi * (3 - sqrt(5)), 0 if flat else (i + 0.5) / count
        level = number * sqrt(1 - up * up)
        waves.append(((level * cos(heading), number * up, level * sin(heading)), tau * draw(),
                      curvature * sqrt(2 / count) / number**2))
    return lambda p: sum(size * sin(sum(a * b for a, b in zip(k, p)) + phase) for k, phase, size in waves)


def around(u: float, radius: float, height: float) -> Vector:
    return radius * sin(tau * u), height, radius * cos(tau * u)


def water() -> None:
    height = ripples(seed=3, shortest=0.3, longest=0.75, curvature=3.6, flat=True)

    def surface(u: float, v: float) -> Vector:
        x, z = 4.1 * (u - 0.5), 3.1 * (0.5 - v)
        return x, height((x, 0, z)), z

    write_surface("water.ply", surface, 112, 84, wraps=False)


def globe() -> None:
    """A hammered ball of radius 1."""
    bump = ripples(seed=5, shortest=0.45, longest=0.8, curvature=2.6, flat=False)

    def surface(u: float, v: float) -> Vector:
        direction = around(u, sin(pi * v), -cos(pi * v))
        return tuple(c * (1 + bump(direction)) for c in direction)

    write_surface("globe.ply", surface, 104, 52, wraps=True)


def spline(points: Sequence[Vector], t: float) -> Vector:
    """A cubic B-spline from the first point to the last, for t from 0 to 1."""
    before, after = ([2 * a - b for a, b in zip(*pair)] for pair in (points[:2], points[:-3:-1]))
    padded = [before, *points, after]
    span = min(int(t * (len(points) - 1)), len(points) - 2)
    f = t * (len(points) - 1) - span
    weights = (1 - f) ** 3, 3 * f**3 - 6 * f * f + 4, 3 * (f + f * f - f**3) + 1, f**3
    return tuple(sum(w * p for w, p in zip(weights, axis)) / 6 for axis in zip(*padded[span:span + 4]))


def tumbler() -> None:
    """A drinking glass with twisted flutes. Its outline is radius, height and depth of flute: out, up, and back in."""
    outline = [(0, 0, 0), (0.5, 0, 0), (0.6, 0, 0), (0.66, 0.1, 1), (0.76, 0.4, 1), (0.81, 0.75, 1), (0.79, 1.1, 1),
               (0.73, 1.45, 0.6), (0.69, 1.68, 0), (0.685, 1.74, 0), (0.635, 1.74, 0), (0.635, 1.66, 0),
               (0.7, 1.2, 0), (0.72, 0.7, 0), (0.55, 0.25, 0), (0.3, 0.2, 0), (0, 0.2, 0)]

    def surface(u: float, v: float) -> Vector:
        radius, height, flute = spline(outline, v)
        return around(u + 0.11 * height, radius + 0.016 * flute * cos(12 * tau * u), height)

    write_surface("tumbler.ply", surface, 120, 64, wraps=True)


def band() -> None:
    """A ring of inner radius 1 and height 1: straight inside, domed outside."""
    outline = [(1.04, 0), (1.07, 0), (1.1, 0.25), (1.11, 0.5), (1.1, 0.75), (1.07, 1), (1.02, 1), (1, 1), (1, 0.96),
               (1, 0.9), (1, 0.1), (1, 0.04), (1, 0), (1.04, 0)]
    write_surface("band.ply", lambda u, v: around(u, *spline(outline, v)), 96, 26, wraps=True)


def gem() -> None:
    """A round brilliant of radius 1, with its girdle at height 0 and its table up."""
    table = [around(i / 8, 0.55, 0.31) for i in range(8)]
    stars = [around((i + 0.5) / 8, 0.76, 0.31 * (1 - 0.76 * cos(pi / 8)) / 0.45) for i in range(8)]
    girdle = [around(i / 16, 1, 0) for i in range(16)]
    lower = [around((i + 0.5) / 8, 0.3, -0.86 * (1 - 0.3 * cos(pi / 8))) for i in range(8)]
    points = table + stars + girdle + lower + [(0, 0.31, 0), (0, -0.86, 0)]
    faces = []
    for i in range(8):
        t, s, g, w = i, 8 + i, 16 + 2 * i, 32 + i
        t2, s2, g2, w2 = (i + 1) % 8, 8 + (i + 1) % 8, 16 + (2 * i + 2) % 16, 32 + (i + 1) % 8
        faces += [(40, t, t2), (t, s, t2), (s, g, g + 1), (s, g + 1, g2), (t2, s, g2), (t2, g2, s2),
                  (w, g + 1, g), (w, g2, g + 1), (g2, w, 41), (g2, 41, w2)]
    write_ply("gem.ply", points, faces)


def lamps() -> None:
    """999 bulbs, on 37 strings that sag across a lane."""
    lines = ["# Written by generate.py."]
    for string in range(37):
        for bulb in range(27):
            across = bulb / 26
            z = -2 - 1.5 * (string + (across if string % 2 else 1 - across))
            lines.append(f"AttributeBegin Translate {1.6 + 7 * across:.2f} {3.4 - 3 * across * (1 - across):.2f} {z:.2f}"
                         ' Shape "sphere" "float radius" 0.03 AttributeEnd')
    (FOLDER / "bulbs.pbrt").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for make in water, globe, tumbler, band, gem, lamps:
        make()
