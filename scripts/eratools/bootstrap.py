"""Making a Debian system of a named suite, from the mirror that this machine's apt uses."""

import re
from pathlib import Path

from . import cache, debian, process
from .errors import ToolError
from .progress import note

# How apt reaches the mirror. Its other settings describe this system, not the new one.
_NETWORK_SETTING = re.compile(
    r'(?im)^Acquire::(?:Check-Valid-Until|Check-Date|Retries|ForceIPv[46]|https?::\S+) ".+";$')


def bootstrap(suite: str, target: Path, *options: str) -> None:
    """`target` is an empty folder, or the name of a .tar file."""
    process.require("mmdebstrap", "mmdebstrap")
    mirror = debian.mirror()
    note(f"making a tree of Debian {suite}; it is kept under {cache.root()}")
    with cache.scratch() as work:
        work.chmod(0o755)  # mmdebstrap may read it under another user id.
        settings = _NETWORK_SETTING.findall(process.check(["apt-config", "dump"]).stdout)
        (work / "apt.conf").write_text("".join(f"{line}\n" for line in settings))
        result = process.run(["mmdebstrap", f"--keyring={debian.keyring()}",
                              f"--aptopt={work}/apt.conf", "--dpkgopt=force-unsafe-io", *options,
                              suite, target, f"deb {mirror} {suite} main"])
    if not result.ok:
        raise ToolError(f"cannot make a tree of Debian {suite}\n{result.transcript()}")
