"""Lends a running office's objects to remote-office.ts, in the way that the host lends them to the worker.

Usage: driver.py OFFICE_PIPE_NAME REQUEST_FIFO ANSWER_FIFO main|any
"""
import faulthandler
import os
import sys
import threading
import time
from typing import Any

import uno
import unohelper

from bsvx_host.channel import Channel
from bsvx_host.objects import Objects

# The caller blocks while it waits, so only this end can give up on an office that hangs.
PATIENCE = 240


def connect(pipe_name: str) -> Any:
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    while True:
        try:
            return resolver.resolve(f"uno:pipe,name={pipe_name};urp;StarOffice.ComponentContext")
        except uno.getClass("com.sun.star.connection.NoConnectException"):
            time.sleep(0.02)


class Server(unohelper.Base, uno.getClass("com.sun.star.awt.XCallback")):
    def __init__(self, channel: Channel, context: Any) -> None:
        self._channel = channel
        self._objects = Objects([context])

    def notify(self, _data: Any) -> None:
        """Serves until either side ends. If the office calls this, it takes our calls on the thread that called."""
        try:
            while True:
                faulthandler.cancel_dump_traceback_later()
                operation = self._channel.receive()
                faulthandler.dump_traceback_later(PATIENCE, exit=True)
                self._channel.send(self._objects.perform(operation))
        except (EOFError, BrokenPipeError):
            os._exit(0)  # An orderly exit would release each object, in an office that is gone.


def main(pipe_name: str, requests: str, answers: str, thread: str) -> None:
    channel = Channel(os.open(requests, os.O_RDONLY), os.open(answers, os.O_WRONLY))
    faulthandler.dump_traceback_later(PATIENCE, exit=True)
    context = connect(pipe_name)
    server = Server(channel, context)
    if thread == "main":
        queue = context.ServiceManager.createInstanceWithContext("com.sun.star.awt.AsyncCallback", context)
        queue.addCallback(server, None)
        threading.Event().wait()
    else:
        server.notify(None)


if __name__ == "__main__":
    main(*sys.argv[1:])
