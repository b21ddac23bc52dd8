"""The page of Coq's proofs. It travels with the report, so that each link works in any folder."""

import re
from collections.abc import Mapping

from markupsafe import Markup, escape

from ...results.records import Results
from .document import document
from .markup import anchor, tag


def proofs_page(results: Results, files: Mapping[str, str]) -> str:
    """`files` has the text of each Coq file, after those that it imports."""
    theorems: dict[str, dict[str, str]] = {}
    for record in results["claims"]:
        if (coq := record.get("coq")) and "theorem" in coq and "file" in coq:
            theorems.setdefault(coq["file"], {})[coq["theorem"]] = record["id"]
    contents = (tag("li", tag("a", name, href=f"#{anchor('file', name)}")) for name in files)
    about = (
        "The files that Coq checked for the claims of ",
        tag("a", "this report", href="index.html"),
        ", each after those that it imports. The report shows each claim's statement in Coq.",
    )
    sections = (
        tag(
            "section", tag("h2", name), _code(text, theorems.get(name, {})), id=anchor("file", name)
        )
        for name, text in files.items()
    )
    header = tag("header", tag("h1", "The proofs in Coq"), tag("p", about), tag("ul", contents))
    return document("The proofs in Coq", [header, tag("main", sections)], scripted=False)


def _code(text: str, claims: Mapping[str, str]) -> Markup:
    """The name of each claim's theorem is a target, and links back to the claim."""
    waiting = dict(claims)

    def marked(found: re.Match[str]) -> str:
        if found[2] not in waiting:
            return found[0]
        back = f"index.html#{anchor('claim', waiting.pop(found[2]))}"
        return f"{found[1]}{tag('a', found[2], id=found[2], href=back)}"

    pattern = r"\b((?:Theorem|Lemma|Corollary)\s+)(\w+)"
    return tag("pre", Markup(re.sub(pattern, marked, str(escape(text)))))
