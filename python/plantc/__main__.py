"""The `plantc` command."""

import os
import signal
import sys

from . import _native


def main() -> None:
    # Python's own handler would only take note of Ctrl-C, for when the command is done.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    # A solver that overran its limit may still be running, so there is no tidy way out.
    os._exit(_native.run_command(["plantc", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
