from hydraulics_site.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.load.bare.urls"
