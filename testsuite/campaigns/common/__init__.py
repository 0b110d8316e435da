"""What every campaign is made of, and how it is run."""
