"""The yardstick: a bare Django view, served beside the site's own by these settings."""
