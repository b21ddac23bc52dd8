"""The engines, and the run that turns their outcomes into verdicts. Nothing here prints."""
