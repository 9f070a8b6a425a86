"""Advice drawn from the rules: hints, fixes, who-can, impact, lint and expectations."""
