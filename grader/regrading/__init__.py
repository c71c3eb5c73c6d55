"""Changes an issued exam's key or marks, and shows who gains and loses first."""
