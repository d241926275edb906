"""Tells the native code where it runs."""

import shutil
import sys
import sysconfig

from . import _native


def introduce() -> None:
    """This interpreter has the solvers of an extra, and the command ends a solver if this process is killed."""
    folders = (sysconfig.get_path("scripts"), sysconfig.get_path("scripts", sysconfig.get_preferred_scheme("user")))
    commands = (shutil.which("plantc", path=folder) for folder in folders)
    _native.run_within(sys.executable or None, next(filter(None, commands), None))
