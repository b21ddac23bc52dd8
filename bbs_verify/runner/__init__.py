"""Plans a run, and feeds its tasks to worker processes or to a cluster. Nothing here prints."""
