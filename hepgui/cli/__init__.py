"""The command line. `main` is the only public Python function of hepgui."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from hepgui.cli.arguments import parse_arguments
from hepgui.common.errors import InputError

__all__ = ["main"]


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, or open the window if there is none. Returns the exit code."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a legacy console cannot show every symbol
            stream.reconfigure(errors="replace")
    # Our matrices are tiny: extra BLAS threads only spin and take a core from the window.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        arguments = parse_arguments(list(sys.argv[1:] if argv is None else argv))
        module = import_module(f"hepgui.cli.{arguments.command.replace('-', '_')}")
        return int(module.execute(arguments))
    except InputError as error:
        print(f"hepgui: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
