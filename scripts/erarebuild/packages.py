"""The packages that the user names, on the command line or in a list."""

import codecs
import re
import sys
from dataclasses import dataclass
from pathlib import Path

from eratools.errors import ToolError

# Debian Policy 5.6.1 and 5.6.12. Such a name is safe as a folder, and no option to apt.
NAME = re.compile(r"[a-z0-9][a-z0-9+.-]+")
VERSION = re.compile(r"[0-9][A-Za-z0-9.+~:-]*")


@dataclass(frozen=True)
class Package:
    name: str
    request: str  # For apt: NAME or NAME=VERSION. Or the absolute path of a .dsc file.

    @property
    def is_local(self) -> bool:
        return self.request.startswith("/")


def control_field(dsc: Path, field: str, form: re.Pattern[str]) -> str:
    found = re.search(rf"(?m)^{field}:[ \t]*(\S+)", dsc.read_text(errors="replace"))
    if not found or not form.fullmatch(found[1]):
        raise ToolError(f"{str(dsc)!r} is no Debian source package: it has no valid {field} field")
    return found[1]


def control_fields(dsc: Path, pattern: str) -> str:
    """The values of all fields whose names match, with commas between."""
    values = re.findall(rf"(?m)^{pattern}:(.*(?:\n[ \t].*)*)", dsc.read_text(errors="replace"))
    return ", ".join(" ".join(value.split()) for value in values)


def parse(word: str, folder: Path = Path()) -> Package:
    if word.endswith(".dsc"):
        dsc = (folder / word).absolute()
        if not dsc.is_file():
            raise ToolError(f"there is no file {str(dsc)!r}")
        return Package(control_field(dsc, "Source", NAME), str(dsc))
    name, equals, version = word.partition("=")
    if not NAME.fullmatch(name) or (equals and not VERSION.fullmatch(version)):
        raise ToolError(f"{word!r} is not a source package: give NAME in lower case, "
                        "NAME=VERSION or FILE.dsc")
    return Package(name, word)


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    return data.decode("utf-8-sig", "surrogateescape")


def read_list(name: str) -> list[Package]:
    """One package a line, and comments after #. A .dsc file is relative to the list."""
    data = sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    packages = []
    for number, line in enumerate(_decode(data).splitlines(), 1):
        if word := re.sub(r"(^|\s)#.*", "", line).strip():
            try:
                packages.append(parse(word, Path(name).parent))
            except ToolError as error:
                raise ToolError(f"{name}:{number}: {error}") from None
    return packages


def without_repeats(packages: list[Package]) -> list[Package]:
    by_name: dict[str, Package] = {}
    for package in packages:
        first = by_name.setdefault(package.name, package)
        if first != package:
            raise ToolError(f"{first.request!r} and {package.request!r} are both {package.name}; "
                            "give each its own --output")
    return list(by_name.values())
