"""sqlfluff, in half the time: left alone, it compiles every macro again for each file."""

import gc

from jinja2 import Environment
from sqlfluff.cli.commands import cli

COMPILED, compile_anew = {}, Environment.compile


def compile_once(environment, source):
    if source not in COMPILED:
        COMPILED[source] = compile_anew(environment, source)
    return COMPILED[source]


Environment.compile = compile_once
gc.set_threshold(300_000, 1000)

if __name__ == "__main__":
    cli()
