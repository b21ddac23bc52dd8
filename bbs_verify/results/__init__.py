"""The records of a run: their schema, verdicts, storage, baselines and wording."""
