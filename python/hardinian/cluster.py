"""A Dask cluster as a pool of workers. It needs the optional extra `dask`."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from time import monotonic

from .errors import BadInput, CouldNotCheck
from .parallel import Pool

CONNECT_SECONDS = 10.0
NO_WORKER_SECONDS = 60.0

_ADDRESS = re.compile(r"(?:(?:tcp|tls)://)?(?:[\w.-]+|\[[0-9A-Fa-f:.]+\]):([0-9]{1,5})/?")


@contextmanager
def dask_pool(address: str) -> Iterator[Pool]:
    """Connect to the scheduler. Its workers need the same version of this package."""
    match = _ADDRESS.fullmatch(address)
    if not match or not 0 < int(match[1]) < 2**16:
        raise BadInput("the address of a scheduler looks like tcp://HOST:PORT")
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise CouldNotCheck('a scheduler needs the extra "dask": pip install ".[dask]"') from None
    try:
        client = distributed.Client(
            address.rstrip("/"), timeout=CONNECT_SECONDS, set_as_default=False
        )
    except Exception as error:
        raise CouldNotCheck(f"cannot reach a Dask scheduler at {address}") from error

    last_seen = monotonic()

    def check() -> None:
        nonlocal last_seen
        if client.status != "running":
            raise CouldNotCheck(f"lost the scheduler at {address}; run again to resume")
        if client.nthreads():
            last_seen = monotonic()
        elif monotonic() - last_seen > NO_WORKER_SECONDS:
            raise CouldNotCheck(f"the cluster at {address} has no workers; run again to resume")

    with client:  # closing it withdraws the tasks that are left
        threads = sum(client.nthreads().values())
        yield Pool(client.get_executor(pure=False), max(threads, 4), check)
