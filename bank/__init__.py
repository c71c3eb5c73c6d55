"""What a problem is, and the reference engine that draws and solves it."""
