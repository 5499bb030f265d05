"""A worker's settings: the site's, with no database, so that killing it loses nothing."""

from hydraulics_site.settings import *  # noqa: F403

DATABASES = {}
