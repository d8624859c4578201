"""A built site on the loopback address."""

from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from svod.files.problems import Place, refusal
from svod.language.text import Text

LOOPBACK = "127.0.0.1"


class _Handler(SimpleHTTPRequestHandler):
    def parse_request(self) -> bool:
        """A page elsewhere could otherwise read a firm's rules by pointing its own name at this address."""
        if not super().parse_request():
            return False
        if self.headers.get("Host", "").partition(":")[0].lower() in (LOOPBACK, "localhost"):
            return True
        self.send_error(HTTPStatus.FORBIDDEN)
        return False

    def log_message(self, format: str, *args: Any) -> None:
        """A line for each request would bury the address."""


def open_server(folder: Path, port: int) -> ThreadingHTTPServer:
    try:
        return ThreadingHTTPServer((LOOPBACK, port), partial(_Handler, directory=str(folder)))
    except OSError as error:
        message = Text(f"port {port} cannot be opened: ", f"не удаётся открыть порт {port}: ")
        hint = Text("Choose another with --port.", "Выберите другой ключом --port.")
        raise refusal(Place(), message + Text.same(error.strerror or str(error)), hint) from None
