"""The error that the tools report as a message, without a traceback."""


class ToolError(Exception):
    """Bad input, a missing requirement, or a step that had to succeed and did not."""
