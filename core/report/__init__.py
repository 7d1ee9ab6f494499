"""The report that goes with a job, and the mathematics that it shows."""
