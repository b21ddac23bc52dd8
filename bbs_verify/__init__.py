"""Machine checks and proofs for the box-ball system."""
