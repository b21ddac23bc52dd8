"""The command line. It parses options, calls the rest of the package, and prints.

`main` builds the parser from the commands of each module. For `all`, `check` and `conjecture`
(`checking`), `selection` turns names into claims, the runner checks them while `progress` watches,
`terminal` and `table` print the results, and `publishing` writes the reports and compares with a
baseline. `streams` guards the output. `library` holds the commands that compute with states. A
command imports what it needs when it runs, so that `--help` and `list` start quickly.
"""
