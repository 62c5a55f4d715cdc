"""The entry point that LibreOffice's Python loader opens. Names match extension/config/bsvx.components."""
import unohelper

from bsvx_host.add_in import AddIn
from bsvx_host.commands import Commands
from bsvx_host.file_filter import Detector, Filter

g_ImplementationHelper = unohelper.ImplementationHelper()
for component, name in (
    (AddIn, "BSVX"),
    (Commands, "org.bsvx.calc.Commands"),
    (Detector, "org.bsvx.calc.Detector"),
    (Filter, "org.bsvx.calc.Filter"),
):
    g_ImplementationHelper.addImplementation(component, name, (name,))
