"""From the paper's notation to Python, which is then read like any other claim.

`spellings` lists the ways to write each sign and name, `tokens` cuts a text into them, and
`grammar` makes a tree. `expressions` and `translation` write the tree as Python, with the notations
that `patterns` takes from the table of operators. `statements` adds quantifiers and the domain.

Only a conjecture that is not already Python needs these modules, and with them lark.
"""
