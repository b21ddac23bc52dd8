"""Terms, domains and claims: how a statement is written once for every engine."""
