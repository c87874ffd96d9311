"""US county population projections: the library behind the dbt project, and its command line."""

import sys
from importlib.metadata import version

from countycast.released_paths import ReleasedPaths

__version__ = version("countycast")
sys.meta_path.append(ReleasedPaths())
