"""US county population projections: the library behind the dbt project, and its command line."""

from importlib.metadata import version

__version__ = version("countycast")
