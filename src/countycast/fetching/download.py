"""Downloads one address to one file, with retries, resuming where the server allows it."""

import os
import re
import time
from http.client import responses
from pathlib import Path
from urllib.parse import quote

import requests
from tqdm import tqdm
from urllib3.exceptions import HTTPError

from countycast import __version__
from countycast.inputs.tables.archives import GIB, MAX_FILE_BYTES

ATTEMPTS = 4
FIRST_WAIT_SECONDS = 1.0
TIMEOUT_SECONDS = 60
WORTH_RETRYING = {408, 416, 429, 500, 502, 503, 504}
KEY_VARIABLE = "CENSUS_API_KEY"
KEY_SLOT = f"{{{KEY_VARIABLE}}}"  # stands for the key in an address; only the request itself ever holds the key
KEY_SIGN_UP = "https://api.census.gov/data/key_signup.html"
WEB_PAGE = re.compile(rb"(\xef\xbb\xbf)?\s*<(!doctype html|html|head|body)", re.IGNORECASE)
TLS_ADVICE = (
    "A secure connection to the server could not be made or verified (a TLS error). If your organization uses a proxy, "
    "set the environment variable REQUESTS_CA_BUNDLE to the proxy's certificate file."
)
PROXY_ADVICE = (
    "Your proxy could not be reached, or refused the request. "
    "Check the environment variables HTTPS_PROXY, HTTP_PROXY and NO_PROXY."
)
GAVE_UP = f"The download was tried {ATTEMPTS} times. Run `countycast fetch` again to resume it."


class DownloadError(Exception):
    """A file could not be downloaded. The message gives the cause, and any remedy, in whole sentences."""


class GoneError(DownloadError):
    """The server works, and has no such file."""


class _TryAgainError(Exception):
    pass


class _WebPageError(_TryAgainError):
    pass


def api_key() -> str:
    return os.environ.get(KEY_VARIABLE, "").strip()


def _note_of(partial: Path) -> Path:
    """Holds the address and the server's version of the file that `partial` is the start of."""
    return partial.with_name(partial.name + ".version")


def discard(partial: Path) -> None:
    partial.unlink(missing_ok=True)
    _note_of(partial).unlink(missing_ok=True)


def _refusal(status: int) -> Exception:
    # Not in the server's own words, which could repeat the key.
    answer = f"{status} {responses.get(status, '')}".strip()
    cause = f"The server answered with the error {answer}."
    if status == 407:
        return DownloadError(PROXY_ADVICE)
    return (_TryAgainError if status in WORTH_RETRYING else GoneError if status in (404, 410) else DownloadError)(cause)


def _refuse_web_page(url: str, partial: Path) -> None:
    """The Census Bureau answers 200 with a web page when it is busy, and when it refuses a key."""
    with partial.open("rb") as stream:
        start = stream.read(2**14)
    if WEB_PAGE.match(start):
        discard(partial)
        if KEY_SLOT in url and re.search(rb"\bkey\b", start, re.IGNORECASE):
            raise DownloadError(
                f"The server refused the key in {KEY_VARIABLE}. Activate the key, or get a new one at {KEY_SIGN_UP}."
            )
        raise _WebPageError


def _attempt(url: str, partial: Path) -> None:
    headers = {"User-Agent": f"countycast/{__version__}", "Accept-Encoding": "identity"}
    noted_url, _, version = (
        _note_of(partial).read_text().partition("\n") if _note_of(partial).exists() else ("", "", "")
    )
    have = partial.stat().st_size if partial.exists() and noted_url == url else 0
    if have:
        # With If-Range, a server whose file has changed sends the whole of the new one.
        headers |= {"Range": f"bytes={have}-"} | ({"If-Range": version} if version else {})
    address = url.replace(KEY_SLOT, quote(api_key(), safe=""))
    with requests.get(address, headers=headers, stream=True, timeout=TIMEOUT_SECONDS) as response:
        resumed = response.status_code == 206
        if response.status_code == 416 or (resumed and f" {have}-" not in response.headers.get("Content-Range", "")):
            discard(partial)
            raise _TryAgainError("The server could not resume the download.")
        if not response.ok:
            raise _refusal(response.status_code)
        have = have if resumed else 0
        version = response.headers.get("ETag") or response.headers.get("Last-Modified", "")
        length = response.headers.get("Content-Length", "")
        total = have + int(length) if length.isdigit() else None
        with (
            partial.open("ab" if resumed else "wb") as out,
            tqdm(initial=have, total=total, unit="B", unit_scale=True, leave=False, disable=None) as bar,
        ):
            _note_of(partial).write_text(f"{url}\n{version}")
            for block in response.raw.stream(2**16, decode_content=False):
                if max(total or 0, out.tell()) > MAX_FILE_BYTES:
                    break
                out.write(block)
                bar.update(len(block))
            else:
                return
    discard(partial)
    raise DownloadError(f"The file is larger than countycast's limit of {MAX_FILE_BYTES // GIB} GiB.")


def download(url: str, partial: Path, expected: str = "data") -> None:
    """Completes `partial`. After a failure it keeps what has arrived, for the next run to resume."""
    for attempt in range(ATTEMPTS):
        time.sleep(FIRST_WAIT_SECONDS * (2**attempt - 1))
        # Each error is raised apart from its cause, whose text holds the address with its key.
        try:
            _attempt(url, partial)
            return _refuse_web_page(url, partial)
        except _WebPageError:
            failure: DownloadError = GoneError(
                f"The server sent a web page instead of the {expected} file. The download was tried {ATTEMPTS} times. "
                "The server may be busy, or the file may have moved."
            )
        except _TryAgainError as error:
            failure = DownloadError(f"{error} {GAVE_UP}")
        except requests.exceptions.SSLError:
            failure = DownloadError(TLS_ADVICE)
        except (requests.exceptions.ProxyError, requests.exceptions.InvalidProxyURL):
            failure = DownloadError(PROXY_ADVICE)
        except ValueError:  # requests' errors for a malformed address
            raise DownloadError("The URL is not a valid http or https address.") from None
        except (requests.RequestException, HTTPError):
            failure = DownloadError(f"The connection failed or was interrupted. {GAVE_UP}")
    raise failure
