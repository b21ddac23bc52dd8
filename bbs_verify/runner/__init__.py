"""Runs the engines on some claims, and gives the results. It prints only warnings and notes.

`run` plans one job for each claim and engine. `scheduler` passes the jobs' tasks to a pool, which
is made of the processes in `workers` or of a Dask `cluster`, and passes the results back. When
every job has finished, `run` turns their outcomes into verdicts, and `coq_results` adds what Coq
says.

`reading` tries a user's code in a worker first, where it can be stopped. `naming` writes the rerun
command and the certificate's file name. `questions` serves `conjecture` and `check`.
"""
