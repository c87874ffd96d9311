"""Loads a printed page's template. Whatever is put into a template is escaped, so users' text stays text."""

from jinja2 import ChoiceLoader, Environment, PackageLoader, StrictUndefined, Template


def template(package: str, name: str) -> Template:
    """Returns a template from the package's folder `templates`. It can import the shared parts.html."""
    loader = ChoiceLoader([PackageLoader(package), PackageLoader("countycast.printing")])
    templates = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return templates.get_template(name)
