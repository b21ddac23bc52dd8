"""The `fuzz` engine: random cases inside the domain, far longer than a sweep can reach.

In `drawing`, Hypothesis draws a short string of bytes. `states` turns it into a state, and `cases`
adds parameters and moves the state into the claim's domain. `engine` evaluates the claim there, and
shrinks and replays a case that fails. The seed fixes every case.
"""
