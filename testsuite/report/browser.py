"""Headless Chromium, driven through the DevTools protocol over a pair of pipes."""

import base64
import fcntl
import json
import os
import select
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

TIME_LIMIT = 120
KEY_CODES = {"Enter": 13, "Escape": 27, "End": 35, "Home": 36, "ArrowUp": 38, "ArrowDown": 40}
SETTLE = """new Promise((done) => {
    const look = () => setTimeout(() => document.body.ariaBusy === 'false' ? done() : look(), 5);
    look();
})"""


def _start(profile: str, commands: int, replies: int) -> "subprocess.Popen[bytes]":
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        raise RuntimeError("chromium is missing: install it, or run scripts/test, which does")

    def connect() -> None:
        """Chromium reads descriptor 3 and writes descriptor 4."""
        ends = [fcntl.fcntl(end, fcntl.F_DUPFD_CLOEXEC, 5) for end in (commands, replies)]
        for number, end in enumerate(ends, 3):
            os.dup2(end, number)

    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
             "--disable-background-networking", "--disable-component-update",
             "--remote-debugging-pipe", f"--user-data-dir={profile}"]
    if os.geteuid() == 0:
        flags.append("--no-sandbox")  # it refuses to start as root otherwise
    return subprocess.Popen([program, *flags, "about:blank"], preexec_fn=connect, close_fds=False,
                            stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)


class Browser:
    def start(self) -> None:
        self.events: list[dict[str, Any]] = []  # since the page was opened
        self._profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        commands, self._commands = os.pipe()
        self._replies, replies = os.pipe()
        self._process = _start(self._profile.name, commands, replies)
        os.close(commands)
        os.close(replies)
        self._unread = b""
        self._last_id = 0
        self._session: dict[str, str] = {}
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.call(f"{domain}.enable")
        self.resize()

    def resize(self, width: int = 1400, height: int = 800) -> None:
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=False)

    def close(self) -> None:
        os.close(self._commands)  # which ends it
        try:
            self._process.wait(TIME_LIMIT)
        finally:
            self._process.kill()
            os.close(self._replies)
            self._profile.cleanup()

    def _receive(self) -> dict[str, Any]:
        while b"\0" not in self._unread:
            is_ready = select.select([self._replies], [], [], TIME_LIMIT)[0]
            data = os.read(self._replies, 1 << 20) if is_ready else b""
            if not data:
                raise RuntimeError("Chromium does not answer")
            self._unread += data
        data, _, self._unread = self._unread.partition(b"\0")
        message: dict[str, Any] = json.loads(data)
        if "method" in message:
            self.events.append(message)
        return message

    def call(self, method: str, **parameters: object) -> Any:
        self._last_id += 1
        command = {"id": self._last_id, "method": method, "params": parameters, **self._session}
        os.write(self._commands, json.dumps(command).encode() + b"\0")
        while (reply := self._receive()).get("id") != self._last_id:
            pass
        if "error" in reply:
            raise RuntimeError(f"{method}: {reply['error']}")
        return reply["result"]

    def evaluate(self, script: str) -> Any:
        reply = self.call("Runtime.evaluate", expression=script, awaitPromise=True,
                          returnByValue=True)
        if "exceptionDetails" in reply:
            raise RuntimeError(f"{script}: {reply['exceptionDetails']}")
        return reply["result"].get("value")

    def open(self, page: Path, fragment: str = "") -> None:
        self.events.clear()
        # With a new query it loads afresh even if only the fragment differs.
        self.call("Page.navigate", url=f"{page.as_uri()}?{self._last_id}{fragment}")
        while not any(event["method"] == "Page.loadEventFired" for event in self.events):
            self._receive()
        self.evaluate(SETTLE)

    def texts(self, selector: str) -> list[str]:
        return list(self.evaluate(f"[...document.querySelectorAll({json.dumps(selector)})]"
                                  ".map((node) => node.textContent)"))

    def text(self, selector: str) -> str:
        return "\n".join(self.texts(selector))

    def click(self, selector: str, along: float = 0.5) -> None:
        x, y = self.evaluate(f"""{{
            const node = document.querySelector({json.dumps(selector)});
            node.scrollIntoView({{block: 'nearest'}});
            const box = node.getClientRects()[0];
            [box.x + box.width * {along}, box.y + box.height / 2];
        }}""")
        for kind in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)
        self.evaluate(SETTLE)

    def press(self, *keys: str) -> None:
        for key in keys:
            self.call("Input.dispatchKeyEvent", type="keyDown", key=key,
                      text=key if len(key) == 1 else "",
                      windowsVirtualKeyCode=KEY_CODES.get(key, 0))
            self.call("Input.dispatchKeyEvent", type="keyUp", key=key)
            self.evaluate(SETTLE)

    def type(self, text: str) -> None:
        self.call("Input.insertText", text=text)

    def screenshot(self, path: Path) -> None:
        path.write_bytes(base64.b64decode(self.call("Page.captureScreenshot")["data"]))

    def complaints(self) -> list[object]:
        """Exceptions, messages on the console, and requests for anything but the page."""
        return [event["params"] for event in self.events
                if event["method"] in ("Runtime.exceptionThrown", "Log.entryAdded")
                or (event["method"] == "Network.requestWillBeSent"
                    and event["params"]["type"] != "Document"
                    and not event["params"]["request"]["url"].startswith("data:"))]
