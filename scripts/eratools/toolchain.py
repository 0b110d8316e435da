"""The compiler and plugin under test."""

import errno
import platform
import shutil
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from . import cache, process
from .errors import ToolError

_FRONT_ENDS = {"c++": ("cc1plus", "g++"), "fortran": ("f951", "gfortran"),
               "ada": ("gnat1", "gnat")}


class Mode(Enum):
    """What the plugin does with its findings. The value is its argument."""

    REWRITE = ""
    VERIFY = "verify"
    VERIFY_ALL = "verify=all"  # Asserts the premises too.

    @property
    def flags(self) -> list[str]:
        return [f"-fplugin-arg-era-{self.value}"] if self.value else []

    def label(self, name: str) -> str:
        """The name of a case in this mode, which keeps the modes apart in a journal."""
        return f"{name} {self.value}".rstrip()


@dataclass(frozen=True)
class Toolchain:
    """One driver serves every language: it picks the front end by the file's suffix."""

    cc: str
    version: str
    major: str
    plugin: Path  # A private copy, so that rebuilding the plugin cannot disturb a long run.
    original_plugin: Path

    def plugin_flags(self, dump: Path | None = None) -> list[str]:
        return [f"-fplugin={self.plugin}", *([f"-fplugin-arg-era-dump={dump}"] if dump else [])]

    def ask(self, option: str) -> str:
        return process.check([self.cc, option]).stdout.strip()

    def require_language(self, language: str) -> None:
        if language == "c":
            return
        program, package = _FRONT_ENDS[language]
        if not Path(self.ask(f"-print-prog-name={program}")).is_absolute():
            raise ToolError(f"{self.cc} cannot compile {language}: "
                            f"install the Debian package {package}-{self.major}")

    def gnat_tool(self, name: str) -> str:
        self.require_language("ada")
        process.require(f"{name}-{self.major}", f"gnat-{self.major}")
        return f"{name}-{self.major}"

    def require_mode(self, mode: Mode) -> None:
        with cache.scratch() as work:
            probe = process.run([self.cc, *self.plugin_flags(), *mode.flags, "-O2", "-S", "-xc",
                                 "-"], work)
        if not probe.ok:
            raise ToolError(f"{self.original_plugin} has no mode {mode.value}\n"
                            f"{probe.stderr.rstrip()}")

    def launcher_for_target(self) -> tuple[str, ...]:
        """What goes before the name of a program, in order to run it: nothing, or an emulator."""
        target = self.ask("-dumpmachine")
        processor = target.partition("-")[0]
        if processor == platform.machine():
            return ()
        process.require(f"qemu-{processor}", "qemu-user")
        return f"qemu-{processor}", "-L", f"/usr/{target}"

    def launcher_for_m32(self) -> tuple[str, ...]:
        """What goes before the name of a 32-bit program, in order to run it."""
        with cache.scratch() as work:
            (work / "probe.c").write_text("#include <stdio.h>\nint main(void) { return 0; }\n")
            if not process.run([self.cc, "-m32", "probe.c"], work).ok:
                raise ToolError(f"{self.cc} -m32 cannot link a program: "
                                f"install the Debian package gcc-{self.major}-multilib")
            try:
                process.run(["./a.out"], work)
            except OSError as error:
                if error.errno != errno.ENOEXEC:
                    raise
                # Some kernels and sandboxes run no 32-bit code.
                process.require("qemu-i386", "qemu-user")
                return ("qemu-i386",)
        return ()

    def publish(self, text: str) -> str:
        """`text` with commands that still work once the private copy is gone."""
        return text.replace(str(self.plugin), str(self.original_plugin))


def load(cc: str, plugin: Path, private: Path) -> Toolchain:
    """Check that `cc` loads `plugin`, and copy the plugin into the folder `private`."""
    found = shutil.which(cc)
    if found is None:
        raise ToolError(f"compiler {cc} not found: install the Debian package gcc, or see --cc")
    if not plugin.is_file():
        raise ToolError(f"no plugin at {plugin}: run make, or name one with --plugin")
    cc = str(Path(found).absolute())
    version = process.check([cc, "--version"]).stdout.partition("\n")[0]
    major = process.check([cc, "-dumpversion"]).stdout.strip().partition(".")[0]
    copy = Path(shutil.copy(plugin, private / "era.so"))
    tools = Toolchain(cc, version, major, copy, plugin.absolute())
    probe = process.run([cc, *tools.plugin_flags(), "-O2", "-S", "-xc", "-"], private)
    if not probe.ok:
        raise ToolError(tools.publish(f"{cc} cannot load {plugin}\n{probe.stderr.rstrip()}"))
    return tools
