"""A source file as lines of text, counted the way GCC counts them."""

import codecs
import functools
import hashlib
import os
import re
import stat
from dataclasses import dataclass

# Not str.splitlines: a form feed or U+0085 ends no line for GCC.
_LINE_END = re.compile(r"\r\n|\r|\n")
_DIRECTIVE = re.compile(r'[ \t]*#[ \t]*(?:line[ \t]+)?(\d{1,10})\b(?:[ \t]+"((?:[^"\\]|\\.)*)")?')
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"),
          (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))


@dataclass
class Stretch:
    """Lines that GCC numbers in a row: those after a #line, or at the top of the file."""

    name: str | None  # None for the file's own
    number: int  # what GCC calls the first
    first: int
    last: int


class Source:
    def __init__(self, path: str, legacy_encoding: str) -> None:
        """Raises OSError. Lines that are not UTF-8 are read in the legacy encoding."""
        if not stat.S_ISREG(os.stat(path).st_mode):
            raise OSError(0, "Not a regular file")
        with open(path, "rb") as file:
            data = file.read()
        self.digest = hashlib.md5(data, usedforsecurity=False).hexdigest()
        wide = next((name for mark, name in _MARKS if data.startswith(mark)), None)
        text = data.decode(wide, "replace") if wide else data.decode("utf-8-sig", "surrogateescape")
        self._legacy_encoding = legacy_encoding
        self._raw_lines = _LINE_END.split(text)
        if len(self._raw_lines) > 1 and not self._raw_lines[-1]:
            self._raw_lines.pop()
        self.is_legacy = bool(_STRAY_BYTE.search(text))
        self.lines = self._raw_lines
        if self.is_legacy:
            self.lines = [self._decode(_bytes_of(raw), raw) for raw in self._raw_lines]

    def _decode(self, data: bytes, raw_line: str) -> str:
        is_legacy = _STRAY_BYTE.search(raw_line)
        return data.decode(self._legacy_encoding if is_legacy else "utf-8", "replace")

    def text_before(self, line: int, column: int) -> str:
        """GCC's columns count bytes from 1."""
        raw = self._raw_lines[line - 1]
        return self._decode(_bytes_of(raw)[:max(column - 1, 0)], raw)

    def starts_token(self, line: int, column: int) -> bool:
        text = self.lines[line - 1]
        at = len(self.text_before(line, column))
        is_inside_word = at > 0 and re.match(r"\w\w", text[at - 1:])
        return bool(text[at:at + 1].strip()) and not is_inside_word and not _DIRECTIVE.match(text)

    @functools.cached_property
    def stretches(self) -> list[Stretch]:
        result = [Stretch(None, 1, 1, len(self.lines))]
        for line, text in enumerate(self._raw_lines, 1):
            found = _DIRECTIVE.match(text) if "#" in text else None
            if found:
                name = re.sub(r"\\(.)", r"\1", found[2]) if found[2] else result[-1].name
                result[-1].last = line
                result.append(Stretch(name, int(found[1]), line + 1, len(self.lines)))
        return result


def _bytes_of(raw: str) -> bytes:
    return raw.encode("utf-8", "surrogateescape")
