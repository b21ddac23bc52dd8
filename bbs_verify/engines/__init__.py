"""The engines: each takes a claim and gives an outcome. Nothing here prints."""
