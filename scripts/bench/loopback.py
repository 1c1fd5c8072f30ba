"""HTTP to the servers that the benchmark starts, which are all on 127.0.0.1."""

import socket
import time
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException
from typing import BinaryIO

from .process import Process

HOST = "127.0.0.1"

_START_SECONDS = 180
_REPLY_SECONDS = 900


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        return int(probe.getsockname()[1])


def request(port: int, path: str, json: BinaryIO | None = None) -> tuple[int, bytes]:
    """The status and the body: of a GET, or of a POST if there is JSON to send."""
    with closing(HTTPConnection(HOST, port, timeout=_REPLY_SECONDS, blocksize=1 << 20)) as connection:
        connection.request("POST" if json else "GET", path, json, {"Content-Type": "application/json"} if json else {})
        reply = connection.getresponse()
        return reply.status, reply.read()


def first_answer(server: Process, port: int, path: str) -> float:
    """Asks until the reply is 200, and returns the seconds since the server was started."""
    while server.running() and time.monotonic() - server.started < _START_SECONDS:
        with suppress(OSError, HTTPException):
            if request(port, path)[0] == 200:
                return time.monotonic() - server.started
        time.sleep(0.02)
    raise server.failure("gave no answer")
