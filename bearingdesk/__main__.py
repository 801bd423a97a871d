import sys

from bearingdesk.cli import main

sys.exit(main())
