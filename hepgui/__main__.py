import sys

from hepgui.cli import main

sys.exit(main())
