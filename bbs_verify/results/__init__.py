"""What a run found, as plain records. They are all that passes from the engines to the reports.

Each engine answers with an outcome (`records`). `verdicts` combines a claim's outcomes into its
verdict, and the verdicts into an exit status. `storage` writes the records to results.json and
reads them back, and `baselines` says what got worse between two such files. `wording` puts
outcomes and verdicts into words, and `facts` lists what is known of a claim, the same for the
terminal and for every report.
"""
