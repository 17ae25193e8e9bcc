// One of two candidates.
