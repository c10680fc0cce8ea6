// An empty script: the baseline for start-up.
