"""permtui's own format."""
