"""The web app: a thin layer on the functions that the commands use. See docs/web-app.md."""
