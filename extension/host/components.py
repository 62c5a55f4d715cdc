"""The entry point that LibreOffice's Python loader opens. Names match extension/config/bsvx.components."""
import unohelper

from bsvx_host.add_in import AddIn
from bsvx_host.commands import Commands
from bsvx_host.file_filter import Detector, Filter
from bsvx_host.undo_step import UndoStep

g_ImplementationHelper = unohelper.ImplementationHelper()
for component, name in (
    (AddIn, "BSVX"),
    (Commands, "org.bsvx.calc.Commands"),
    (Detector, "org.bsvx.calc.Detector"),
    (Filter, "org.bsvx.calc.Filter"),
    (UndoStep, "org.bsvx.calc.UndoStep"),
):
    g_ImplementationHelper.addImplementation(component, name, (name,))
