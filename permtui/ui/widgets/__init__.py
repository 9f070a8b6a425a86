"""Small widgets that know nothing of permissions."""
