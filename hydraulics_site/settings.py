"""One set of settings for every use. The defaults are the safe ones: see docs/running.md."""

import gc
import os

import django_stubs_ext

from hydraulics_site import environment

# Lets annotations such as ModelForm[User] be evaluated.
django_stubs_ext.monkeypatch()
# At Python's default of 700, collecting garbage takes about a tenth of a command's time.
gc.set_threshold(20_000)

DATA_FOLDER = environment.data_folder()
SECRET_KEY = environment.secret_key(DATA_FOLDER)
SECRET_KEY_IS_GIVEN = bool(os.environ.get("GRADELINE_SECRET_KEY"))
SECRET_KEY_IS_FINAL = SECRET_KEY_IS_GIVEN  # until `site_key` has read the database's
DEBUG = os.environ.get("GRADELINE_DEBUG") == "1"
ALLOWED_HOSTS = environment.allowed_hosts()
SITE_URL = environment.site_url()  # for links made outside a request; may be ""
RATE_FACTOR = environment.number("GRADELINE_RATE_FACTOR", 1)  # 0 lifts the limits

PROXIES = environment.proxies()
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if PROXIES else None
HTTPS = SITE_URL.startswith("https:")
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = HTTPS
SECURE_SSL_HOST = SITE_URL.removeprefix("https://") if HTTPS else None
SECURE_REDIRECT_EXEMPT = [r"^healthz$"]  # a load balancer asks each process directly
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if HTTPS else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = HTTPS
CSRF_TRUSTED_ORIGINS = [SITE_URL] if SITE_URL else []

DATABASES = {"default": environment.database(DATA_FOLDER)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_htmx",
    "hydraulics_site",
    "hydraulics_site.accounts",
    "hydraulics_site.jobs",
    "exercises.catalog",
    "exercises.questions",
    "exercises.practice",
    "exercises.authoring",
    "exercises.inverses",
    "exercises.editor",
    "exercises.transfer",
    "exercises.printing",
    "exercises.explore",
    "exercises.exams",
    "exercises.learn",
    "exercises.search",
    "exercises.courses",
    "exercises.homework",
    "exercises.gradebook",
    "exercises.marking",
    "exercises.conversations",
    "exercises.skills",
    "exercises.lms",
]

MIDDLEWARE = [
    "hydraulics_site.web.proxy.true_client",
    "hydraulics_site.web.security.content_security_policy",
    "django.middleware.security.SecurityMiddleware",
    "django.middleware.gzip.GZipMiddleware",
    "django.middleware.http.ConditionalGetMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "hydraulics_site.web.send_once.remember_replies",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "hydraulics_site.web.site_key.shared_key",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "hydraulics_site.accounts.language.remember_language",
    "django.contrib.messages.middleware.MessageMiddleware",
    "hydraulics_site.accounts.sign_in_pages.back_to_the_form",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "hydraulics_site.ratelimits.middleware.RateMiddleware",
    "exercises.homework.timed.lockdown.LockdownMiddleware",
    "hydraulics_site.web.send_once.ClaimMiddleware",
    "hydraulics_site.web.error_pages.OutageMiddleware",
    "exercises.courses.confirmation.ConfirmationMiddleware",
]

# Importing marks posts a field for each doubtful line, and a class can have over 1,000.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000

ROOT_URLCONF = "hydraulics_site.urls"
WSGI_APPLICATION = "hydraulics_site.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [environment.ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["hydraulics_site.web.form_tags"],
            "context_processors": [
                "django.template.context_processors.i18n",
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

STATIC_URL = "/static/"
STATICFILES_DIRS = [environment.ASSETS / "static"]
# Small files, served from where they are: there is no collectstatic step to forget.
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0 if DEBUG else 600

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["hydraulics_site.signed_in.Backend"]
SESSION_ENGINE = "hydraulics_site.signed_in"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "progress"
LOGOUT_REDIRECT_URL = "catalogue"
SESSION_COOKIE_AGE = 30 * 24 * 3600
CSRF_COOKIE_HTTPONLY = True
CSRF_FAILURE_VIEW = "hydraulics_site.web.error_pages.csrf_failure"

EMAIL_HOST, EMAIL_PORT, EMAIL_HOST_USER, EMAIL_HOST_PASSWORD, _scheme = environment.mail_server()
EMAIL_USE_TLS, EMAIL_USE_SSL = _scheme == "smtp", _scheme == "smtps"
EMAIL_TIMEOUT = environment.number("GRADELINE_SMTP_TIMEOUT", 10, least=1)
SENDS_MAIL = bool(EMAIL_HOST)
EMAIL_BACKEND = f"django.core.mail.backends.{'smtp' if SENDS_MAIL else 'dummy'}.EmailBackend"
DEFAULT_FROM_EMAIL = environment.mail_sender()

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("fr", "Français")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = [environment.PACKAGE / "locale"]
FORMAT_MODULE_PATH = "hydraulics_site.formats"
TIME_ZONE = "UTC"

# With debug off, Django would only mail its errors, and there may be no mail server.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {message}", "style": "{"}},
    "filters": {"outage": {"()": "hydraulics_site.web.error_pages.OutageFilter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "ERROR"},
        "django.request": {"filters": ["outage"]},
        "uvicorn": {"level": "ERROR"},
    },
}
