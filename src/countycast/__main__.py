import sys

from countycast.cli import main

sys.exit(main())
