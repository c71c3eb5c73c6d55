"""From a problem file's data to a checked `Problem`."""
