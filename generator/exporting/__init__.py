"""Problems as a file that Moodle or Canvas can import."""
