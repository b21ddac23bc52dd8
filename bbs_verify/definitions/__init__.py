"""The paper's procedures, step by step, in plain slow Python.

This is the trusted base. Every faster reading is compared with it, and every counterexample is
replayed on it. It imports nothing from the rest of the package.
"""
