"""The plan of a certificate of format 3 or earlier that was proved by one invariant."""

import json
import re

_INVARIANT = re.compile(
    r"^\(define-fun invariant \(((?:\(\S+ \w+\) ?)*)\) Bool (.*)\)$", re.MULTILINE
)


def plans_with_invariant(certificate: str) -> list[str]:
    """It does not say how long its queues are, so there is a plan for each length that fits."""
    if not (found := _INVARIANT.search(certificate)):
        return []
    slots = found[1].count("(queue_used.")
    lengths = [length for length in (16, 8, 4, 2) if slots and slots % length == 0]
    proofs = ({"queue_length": length, "invariant": found[2]} for length in [*lengths, 1])
    return [json.dumps({"lemmas": [], "proof": proof}) for proof in proofs]
