collect_ignore = ["false_claims.py"]
