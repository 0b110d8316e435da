"""The source files of a build, and where in them a place that GCC names really is."""

import os

from .model import Build, Place, Unit
from .source import Source, Stretch
from .text import readable


class SourceTree:
    def __init__(self, build: Build, legacy_encoding: str) -> None:
        self.problems: dict[str, list[str]] = {}  # by path
        self._legacy_encoding = legacy_encoding
        self._sources: dict[str, Source | None] = {}
        self._numberings: dict[tuple[str, str], list[Stretch]] = {}
        self._digests: dict[str, set[str]] = {}
        for unit in build.units:
            for path, digest in unit.digests.items():
                self._digests.setdefault(path, set()).update([digest] if digest else [])

    def _complain(self, path: str, message: str) -> None:
        messages = self.problems.setdefault(path, [])
        message = f"{readable(path)} {message}"
        if message not in messages:
            messages.append(message)

    def source(self, path: str) -> Source | None:
        if path not in self._sources:
            try:
                source = self._sources[path] = Source(path, self._legacy_encoding)
                if self._digests.get(path, set()) - {source.digest}:
                    self._complain(path, "has changed since it was compiled, so its marks may be "
                                   "on the wrong lines")
            except OSError as error:
                self._sources[path] = None
                self._complain(path, f"cannot be read ({error.strerror}), so its text is not "
                               "shown; if it has moved, give --moved OLD=NEW")
        return self._sources[path]

    def _numbering(self, holder: str, source: Source, path: str) -> list[Stretch]:
        """The stretches of the holder that GCC takes for lines of `path`."""
        if (holder, path) not in self._numberings:
            self._numberings[holder, path] = [
                each for each in source.stretches
                if (os.path.basename(each.name) == os.path.basename(path) if each.name
                    else holder == path)]
        return self._numberings[holder, path]

    def _find_in(self, holder: str, place: Place) -> Place | None:
        source = self.source(holder)
        if not source:
            return None
        lines = [each.first + place.line - each.number
                 for each in self._numbering(holder, source, place.path)
                 if 0 <= place.line - each.number <= each.last - each.first]
        if len(lines) > 1:
            lines = [each for each in lines if source.starts_token(each, place.column)] or lines
        if len(lines) > 1 and place.column:
            self._complain(holder, f"has several lines that #line numbers {place.line}; their "
                           f"marks are all on line {lines[-1]}")
        return Place(holder, lines[-1], place.column) if lines else None

    def resolve(self, unit: Unit, place: Place) -> Place:
        """Undoes a #line that renumbers its own file, or names one that is not there."""
        source = self.source(place.path)
        if source and len(source.stretches) == 1:
            return place
        is_missing = not source and os.path.isfile(unit.source)
        return self._find_in(unit.source if is_missing else place.path, place) or place


def short_names(paths: list[str]) -> dict[str, str]:
    """Names for files: without the folder that they share, but for those of the system."""
    own = [os.path.dirname(path) for path in paths
           if not path.startswith(("/usr/include/", "/usr/lib/", "/usr/local/include/"))]
    root = os.path.commonpath(own).rstrip("/") if own else ""
    return {path: readable(path.removeprefix(root + "/") if root else path) for path in paths}
