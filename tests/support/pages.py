"""What a PDF shows, as Poppler reads it."""

import io
import subprocess

from PIL import Image, ImageChops, ImageFilter


def poppler(tool, content, *options):
    """Poppler only complains of a faulty page, such as one that names a font that the file lacks."""
    run = subprocess.run([tool, *options], input=content, check=True, capture_output=True)
    assert b"Error" not in run.stderr, run.stderr
    return run.stdout


def text_of(content):
    return " ".join(poppler("pdftotext", content, "-raw", "-", "-").decode().split())


def pages_of(content):
    pages = poppler("pdftotext", content, "-", "-").count(b"\f")
    options = [["-gray", "-r", "100", "-f", str(n), "-l", str(n), "-"] for n in range(1, pages + 1)]
    return [Image.open(io.BytesIO(poppler("pdftoppm", content, *each))) for each in options]


def stray_ink(page, other):
    """The dark pixels of one page that have no ink within a pixel of them on the other."""
    return sum(ImageChops.subtract(other.filter(ImageFilter.MinFilter(3)), page).histogram()[150:])
