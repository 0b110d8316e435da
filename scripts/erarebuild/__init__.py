"""era-rebuild: Debian packages, built and tested without and with the plugin."""
