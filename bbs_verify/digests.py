"""The one hash of the package: SHA-256, in hexadecimal.

Results, certificates and checkpoints store these digests, so what they hash must never change.
"""

import hashlib
import json


def digest(content: str | bytes) -> str:
    """The digest of a file with this content, as `sha256sum` prints it."""
    return hashlib.sha256(as_bytes(content)).hexdigest()


def digest_of_data(*parts: object) -> str:
    """The digest of numbers, texts, lists and dictionaries, whatever the order of the keys."""
    return digest(json.dumps(parts, sort_keys=True))


def as_bytes(content: str | bytes) -> bytes:
    """Text in UTF-8. What UTF-8 cannot hold, such as a badly encoded file name, is escaped."""
    return content.encode(errors="backslashreplace") if isinstance(content, str) else content
