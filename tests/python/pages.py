"""Reads the report in a browser with no network, and the profile from its text."""

import html
import re
import shutil
from contextlib import contextmanager
from urllib.parse import urlencode

import pandas as pd
import pytest

from countycast.cli import main

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on the PATH")


@contextmanager
def opened(browser, warehouse, address=""):
    if not (report := warehouse.with_suffix(".html")).exists():
        assert main(["report", str(warehouse), "--out", str(report)]) == 0
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        errors, requests = [], []
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", errors.append)
        page.on("request", lambda request: request.url.startswith("http") and requests.append(request.url))
        page.goto(report.as_uri() + address)
        page.wait_for_selector("body[data-ready]")
        yield page
        assert page.locator("img, main b").count() == 0
        assert (errors, requests) == ([], [])


def go_to(page, **chosen):
    page.evaluate("(address) => { location.hash = address; }", urlencode(chosen))
    page.wait_for_function("(shown) => document.body.dataset.shown === shown", arg=" ".join(map(str, chosen.values())))


def saved(page, button):
    with page.expect_download() as download:
        page.click(button)
    return pd.read_csv(download.value.path(), dtype={"fips": str, "commuting_zone": str})


def words(page):
    return " ".join(html.unescape(re.sub(r"<style>.*?</style>|<[^>]+>", " ", page, flags=re.S)).split())


def table(page, name):
    """Each row's cells, by its first."""
    bodies = "".join(re.findall(rf'<table id="{name}[-0-9]*">.*?<tbody>(.*?)</tbody>', page, re.S))
    rows = [re.findall(r"<t[hd][^>]*>(.*?)</t[hd]>", row) for row in re.findall(r"<tr>(.*?)</tr>", bodies)]
    return {html.unescape(first): others for first, *others in rows}


def assert_shown(cells, *figures):
    """Each number is its figure, rounded at its last digit that is not zero, and to two digits at least."""
    texts = re.findall("\u2212?[0-9]+", " ".join(cells).replace(",", "").replace("0%", "0"))
    for text, figure in zip(texts, figures, strict=True):
        unit = 10 ** min(len(text) - len(text.rstrip("0")), max(len(text) - 2, 0))
        assert abs(int(text.replace("\u2212", "-")) - figure) <= unit / 2, (cells, figures)
