"""Reaching a user's own Ray cluster, and explaining why it cannot be reached."""

import ipaddress
import os
import platform
import re
import socket
from importlib.metadata import version
from urllib.parse import urlsplit

from optimise.errors import InputError, OptimiseError, quoted, suggestion
from optimise.execution import confinement

MODES = ("auto", "off", "local")
_CONNECT_SECONDS = 5


def job_address() -> str | None:
    """The cluster's address, when this process was started by `ray job submit`."""
    return os.environ.get("RAY_ADDRESS") if "RAY_JOB_CONFIG_JSON_ENV_VAR" in os.environ else None


def host_and_port(address: str) -> tuple[str, int]:
    try:
        parts = urlsplit(address if "://" in address else f"//{address}")
        host, port = parts.hostname, parts.port
    except ValueError:
        host = port = None
    if address.startswith(("http://", "https://")):
        raise InputError(
            f"--ray {address} is a dashboard's address. Give the head's own, such as 10.0.0.5:6379, "
            "or send the run there with `ray job submit`."
        )
    if not host or not port:
        hint = suggestion(address, MODES, "Use auto, off, local, or a head's address such as 10.0.0.5:6379.")
        raise InputError(f"--ray {quoted(address)} is neither a mode nor a host and port. {hint}")
    return host, port


def environment_for(address: str) -> dict[str, str]:
    """The settings with which to join, once the head is known to answer. Ray itself would retry for minutes."""
    host, port = host_and_port(address)
    try:
        with socket.create_connection((host, port), timeout=_CONNECT_SECONDS) as connection:
            is_loopback = ipaddress.ip_address(connection.getpeername()[0]).is_loopback
    except OSError as error:
        raise OptimiseError(
            f"Cannot reach a Ray cluster at {address} ({error.strerror or error}). Check the address and port, and "
            "that the head is running; or use --ray local."
        ) from None
    return {**confinement.QUIET, **(confinement.LOOPBACK if is_loopback else {}), **os.environ}


def refusal(address: str, reason: str, log: str) -> OptimiseError:
    evidence = f"{reason}\n{log}"
    if re.search("version mismatch", evidence, re.IGNORECASE):
        theirs = re.search(r"started with:\s*Ray: (\S+)\s*Python: (\S+)", evidence)
        there = f"Ray {theirs[1]} on Python {theirs[2]}" if theirs else "other versions"
        return OptimiseError(
            f"Version mismatch: the cluster at {address} runs {there}, and this is Ray {version('ray')} on Python "
            f"{platform.python_version()}. They must match to the patch level: install the same on both."
        )
    if re.search("authenticat|auth token", evidence, re.IGNORECASE):
        return OptimiseError(
            f"The cluster at {address} refused our authentication token. Set RAY_AUTH_MODE=token, and RAY_AUTH_TOKEN "
            "to the cluster's token."
        )
    return OptimiseError(
        f"Could not join the Ray cluster at {address} ({reason}). Check that this is the head's port (6379 unless "
        "changed), that the token is right, and that this machine is one of its nodes; otherwise use `ray job submit`."
    )
