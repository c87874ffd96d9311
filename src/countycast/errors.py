class UserError(Exception):
    """Something the user can mend. The message names the file or flag, the cause and the remedy."""
