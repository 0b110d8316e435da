"""The campaigns on other people's code: programs, libraries and Linux."""
