#!/usr/bin/env python
"""Django's command line."""

import sys

from hydraulics_site.cli import manage

if __name__ == "__main__":
    manage(sys.argv)
