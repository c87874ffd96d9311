"""A module for each publisher's files, and for each kind of plain table. Each lists what it reads in `LAYOUTS`."""

import importlib
import pkgutil

from countycast.inputs.columns.layout import FileLayout, Layout


def discover() -> list[Layout | FileLayout]:
    modules = (importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    return [layout for module in modules for layout in getattr(module, "LAYOUTS", ())]
