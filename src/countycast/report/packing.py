"""Packs arrays of whole numbers small enough for a nation to fit one page. assets/data.js unpacks them."""

import base64
import gzip
from typing import Any

import numpy as np
from numpy.typing import NDArray

MISSING = -1
OFFSET = 10**8  # added to figures that may be negative, since packing takes none below zero


def compress(data: bytes) -> str:
    return base64.b64encode(gzip.compress(data, mtime=0)).decode()


def pack(values: NDArray[np.float64], is_smooth: bool = False) -> dict[str, Any]:
    """Rounds, takes differences along the last axis, and stores like bytes together, all of which helps gzip."""
    whole = np.where(np.isnan(values), MISSING, np.rint(values)).clip(MISSING, 2**31 - 1).astype(np.int64)
    steps = np.diff(whole, prepend=0)
    if is_smooth:  # large counts change by nearly as much in each step as in the one before
        steps[..., 2:] = np.diff(steps[..., 1:])
    unsigned = ((steps << 1) ^ (steps >> 63)).astype("<u4")  # small steps of either sign become small numbers
    planes = unsigned.reshape(-1, 1).view(np.uint8).T.tobytes()
    return {"shape": values.shape, "isSmooth": is_smooth, "bytes": compress(planes)}
