"""Page layouts, styles, figures and blueprints. No logic lives here."""

from pathlib import Path

FOLDER = Path(__file__).parent
