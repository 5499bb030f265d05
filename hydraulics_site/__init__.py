"""The Django project: settings, URLs, accounts, translations and the `gradeline` command."""
