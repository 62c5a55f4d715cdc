"""Lends a running office's objects to remote-office.ts, in the way that the host lends them to the worker.

Usage: driver.py OFFICE_PIPE_NAME REQUEST_FIFO ANSWER_FIFO
"""
import faulthandler
import os
import sys
import time
from typing import Any

import uno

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


def serve(pipe_name: str, requests: str, answers: str) -> None:
    channel = Channel(os.open(requests, os.O_RDONLY), os.open(answers, os.O_WRONLY))
    faulthandler.dump_traceback_later(PATIENCE, exit=True)
    objects = Objects([connect(pipe_name)])
    while True:
        faulthandler.cancel_dump_traceback_later()
        operation = channel.receive()
        faulthandler.dump_traceback_later(PATIENCE, exit=True)
        channel.send(objects.perform(operation))


if __name__ == "__main__":
    try:
        serve(*sys.argv[1:])
    except (EOFError, BrokenPipeError):
        os._exit(0)  # An orderly exit would release each object, in an office that is gone.
