"""Renders the records of a run as HTML, Markdown, LaTeX, CSV and JUnit XML.

A report depends only on `Results` and on Coq's record (`certified`), so a stored results.json gives
the same files as its run did.

What the formats share is worked out once, as plain data: the opening answer (`overview`), the steps
of a counterexample (`worked_steps`), the tables of counting claims (`enumerations`) and the
`glossary`. The module of a format only lays that out, and escapes all text on the way. `folder`
writes the files, and replaces only those that `ownership` knows as ours.
"""
