"""From the paper's notation to Python, which is then read like any other claim.

`spellings` lists the ways to write each sign and name, `tokens` cuts a text into them, and
`grammar` makes a tree. `expressions` and `translation` write the tree as Python, with the operators'
notations that `patterns` takes from their table. `statements` adds the quantifiers and the domain.

Only a conjecture that is not already Python needs these modules, and with them lark.
"""
