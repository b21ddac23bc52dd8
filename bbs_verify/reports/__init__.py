"""Renders the records of a run as HTML, Markdown, LaTeX, CSV and JUnit XML.

A report depends only on `Results`, so a stored results.json gives the same files as its run did.
Nothing here decides a verdict.

What the formats share is worked out once, as plain data: a claim's facts (`results.facts`), the
opening answer (`overview`), the paper's `statements` and `errata`, the steps of a counterexample
(`worked_steps`), the tables of counting claims (`enumerations`) and the `glossary`. The module of a
format only lays that out, and escapes all text on the way. `folder` writes the files, and replaces
only those that `ownership` knows as ours.
"""
