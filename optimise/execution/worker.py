"""What a Ray worker runs."""

import pickle
from typing import Any

from optimise.errors import OptimiseError
from optimise.fingerprint import code_fingerprint

_studies: dict[str, Any] = {}
_MOST_STUDIES = 4


def run_packed(key: str, fingerprint: str, shared: list[Any], packed_task: bytes) -> bytes:
    if key not in _studies:
        import ray

        if fingerprint != code_fingerprint():
            raise OptimiseError(
                "A Ray worker has another version of composite-optimise. Install the same one on every node, "
                "or join with --ray ADDRESS, which sends this one."
            )
        if len(_studies) >= _MOST_STUDIES:
            _studies.clear()
        _studies[key] = pickle.loads(ray.get(shared[0]))
    return pickle.dumps(pickle.loads(packed_task).run(_studies[key]))
