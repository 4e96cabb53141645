"""Starts hepgui from a checkout or a frozen build."""

import sys

from hepgui.cli import main

if __name__ == "__main__":
    sys.exit(main())
