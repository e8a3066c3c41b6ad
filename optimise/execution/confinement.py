"""The settings that keep an embedded Ray on this machine.

Left to itself, Ray listens on every interface and asks three cloud metadata services who it is. Several of these
switches are read when Ray is imported, so they are only ever given to a new process.
"""

import os
import secrets
import site
import tempfile
from pathlib import Path

from solvers.compiler.cache import CACHE_VARIABLE, cache_folder

_LONGEST_FOLDER = 33  # bytes, since Ray's socket paths must fit in 107

#: Safe on any cluster: no usage report, and no rebuilding of the environment under `uv run`.
QUIET = {
    "RAY_USAGE_STATS_ENABLED": "0",
    "RAY_USAGE_STATS_REPORT_URL": "disabled",
    "RAY_ENABLE_UV_RUN_RUNTIME_ENV": "0",
}
#: Despite its name this works on Linux: the node's address is 127.0.0.1, and so is every listener's.
LOOPBACK = {"RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0"}


def private_folder() -> Path:
    is_short = len(os.fsencode(tempfile.gettempdir())) + len("/opt-12345678") <= _LONGEST_FOLDER
    return Path(tempfile.mkdtemp(prefix="opt-", dir=None if is_short or os.name == "nt" else "/tmp"))


def confined_environment(folder: Path) -> dict[str, str]:
    # Finding this file in its home is the only thing that stops Ray's metadata requests.
    (folder / "ray_bootstrap_config.yaml").write_text("{}\n")
    inherited = {name: value for name, value in os.environ.items() if not name.upper().startswith("RAY_")}
    return {
        **inherited,
        **QUIET,
        **LOOPBACK,
        "HOME": str(folder),
        "USERPROFILE": str(folder),
        "PYTHONUSERBASE": site.getuserbase(),
        CACHE_VARIABLE: str(cache_folder()),
        "RAY_TMPDIR": str(folder),
        # Other users of the machine can reach loopback too.
        "RAY_AUTH_MODE": "token",
        "RAY_AUTH_TOKEN": secrets.token_hex(32),
    }
