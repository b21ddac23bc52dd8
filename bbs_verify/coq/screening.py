"""What a file of proofs/ may not hold. It is refused unread by Coq, with all that import it."""

import re

from .development import GENERATED, OWN, ROOT, STATEMENT_MODULES, Development, file_name

_FORBIDDEN = re.compile(
    r"\b(?:Declare\s+ML|Load|Redirect|Cd|Extraction|(?:Add|Remove)\s+(?:Rec\s+)?(?:LoadPath|ML)"
    r"|Unset\s+(?:Guard|Positivity|Universe)\s+Checking|bypass_check|Register|Primitive)\b"
)
"""These load code, write files, or turn a check of the kernel off."""

_REQUIRE = re.compile(r"\b(?:From\s+(\S+)\s+)?Require\b")
_NOTATION = re.compile(r'\b(?:Notation\s*"|Infix\b|Coercion\b|(?:Number|String)\s+Notation)')
_UNPROVED = re.compile(r"\b(?:Admitted|Axioms?|Parameters?|Conjectures?)\b(?!\.\w)")


def refusal(module: str, development: Development, own: bool = False) -> str:
    """Why the file is not compiled, or "". With `own` it is a user's."""
    code, definitions = development.code[module], development.definition_modules
    if not re.fullmatch(r"[A-Za-z]\w*(\.[A-Za-z]\w*)*", module):
        return f"{file_name(module)}: Coq allows only letters, digits and _ in the name of a file"
    parts = module.split(".")
    reserved = {GENERATED, *STATEMENT_MODULES, *([] if own else [OWN])}
    if reserved & set(parts) or "Definitions" in parts[1:]:
        return f"{file_name(module)} could stand in for a definition or a generated file"
    for found in _REQUIRE.finditer(code):
        # Else the import would be missing from the order of compiling, and from the digests.
        standard = own and not found[1] and ROOT not in re.split(r"\.\s", code[found.end() :])[0]
        if found[1] not in (ROOT, "Coq", "Stdlib") and not standard:
            return f"{_place(module, found)}: write `From {ROOT} Require` or `From Coq Require`"
    forbidden = _FORBIDDEN.search(code)
    if module in definitions:
        # The statements import these files, and must mean what they seem to.
        forbidden = forbidden or _NOTATION.search(code)
        if strays := set(development.imports[module]) - set(definitions):
            return f"{file_name(module)} imports {min(strays)}, which is no definition"
    if forbidden:
        return f"{_place(module, forbidden)}: `{' '.join(forbidden[0].split())}` is not allowed"
    return ""


def unproved(module: str, development: Development) -> list[str]:
    """Each axiom or admitted proof in the text, used or not. Coq itself finds those in use."""
    found = _UNPROVED.finditer(development.code[module])
    return [f"{_place(module, each)}: `{each[0]}` is no proof" for each in found]


def _place(module: str, found: re.Match[str]) -> str:
    line = found.string.count("\n", 0, found.start()) + 1
    return f"{file_name(module)}, line {line}"
