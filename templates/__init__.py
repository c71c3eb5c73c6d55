"""Page layouts, styles, figures and blueprints. No logic lives here."""
