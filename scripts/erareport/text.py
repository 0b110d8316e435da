"""Names and messages from a build, made fit to show, and the error that ends a run."""

import re

_STRAY_BYTE = re.compile("[\udc80-\udcff]")
# Control characters, surrogates, and the marks that reorder what follows them.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


class ReportError(Exception):
    """Something that the user can put right. The message says what."""


def readable(text: str) -> str:
    """One line for a terminal or a page. Bytes that are not UTF-8 are taken for Latin-1."""
    text = _STRAY_BYTE.sub(lambda found: chr(ord(found[0]) - 0xdc00), text)
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
