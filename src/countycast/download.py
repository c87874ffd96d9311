"""Downloads one address to one file, with retries, resuming where the server allows it."""

import time
from pathlib import Path

import requests
from tqdm import tqdm
from urllib3.exceptions import HTTPError

from countycast import __version__
from countycast.inputs.archives import GIB, MAX_FILE_BYTES

ATTEMPTS = 4
FIRST_WAIT_SECONDS = 1.0
TIMEOUT_SECONDS = 60
WORTH_RETRYING = {408, 416, 429, 500, 502, 503, 504}


class DownloadError(Exception):
    pass


class _TryAgainError(Exception):
    pass


def _note_of(partial: Path) -> Path:
    """Holds the address and the server's version of the file that `partial` is the start of."""
    return partial.with_name(partial.name + ".version")


def discard(partial: Path) -> None:
    partial.unlink(missing_ok=True)
    _note_of(partial).unlink(missing_ok=True)


def _attempt(url: str, partial: Path) -> None:
    headers = {"User-Agent": f"countycast/{__version__}", "Accept-Encoding": "identity"}
    noted_url, _, version = (
        _note_of(partial).read_text().partition("\n") if _note_of(partial).exists() else ("", "", "")
    )
    have = partial.stat().st_size if partial.exists() and noted_url == url else 0
    if have:
        # With If-Range, a server whose file has changed sends the whole of the new one.
        headers |= {"Range": f"bytes={have}-"} | ({"If-Range": version} if version else {})
    with requests.get(url, headers=headers, stream=True, timeout=TIMEOUT_SECONDS) as response:
        resumed = response.status_code == 206
        if response.status_code == 416 or (resumed and f" {have}-" not in response.headers.get("Content-Range", "")):
            discard(partial)
            raise _TryAgainError("the server could not resume")
        if not response.ok:
            cause = f"the server answered {response.status_code} {response.reason}"
            raise _TryAgainError(cause) if response.status_code in WORTH_RETRYING else DownloadError(cause)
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
    raise DownloadError(f"it is larger than the limit of {MAX_FILE_BYTES // GIB} GiB")


def download(url: str, partial: Path) -> None:
    """Completes `partial`. After a failure it keeps what has arrived, for the next run to resume."""
    for attempt in range(ATTEMPTS):
        time.sleep(FIRST_WAIT_SECONDS * (2**attempt - 1))
        try:
            return _attempt(url, partial)
        except _TryAgainError as error:
            cause = str(error)
        except ValueError as error:  # requests' errors for a malformed address
            raise DownloadError("that is not an http or https address") from error
        except (requests.RequestException, HTTPError):
            cause = "the connection failed or broke off"
    raise DownloadError(f"{cause} ({ATTEMPTS} tries; another run resumes)")
