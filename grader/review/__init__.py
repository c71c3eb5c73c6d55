"""What awaits a person, and the marks that a person gives."""
