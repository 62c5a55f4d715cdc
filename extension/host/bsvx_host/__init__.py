"""The part of the extension that runs inside LibreOffice. It carries calls and values, and Node.js does the work."""
from pathlib import Path

# Installed, this package is host/pythonpath/bsvx_host.
EXTENSION_FOLDER = Path(__file__).parents[3]
