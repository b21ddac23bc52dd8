"""The mathematics: the paper's definitions, and the faster readings of them."""
