from django.urls import include, path
from django.views.i18n import set_language

from hydraulics_site.server import health
from hydraulics_site.web import error_pages

urlpatterns = [
    path("", include("exercises.homework.urls")),  # first, since a whole class asks at once
    path("", include("exercises.search.urls")),
    path("", include("exercises.catalog.urls")),
    path("", include("exercises.inverses.urls")),  # before practice reads its end as a version
    path("", include("exercises.practice.urls")),
    path("teach/", include("exercises.authoring.urls")),
    path("teach/", include("exercises.editor.urls")),
    path("teach/", include("exercises.transfer.urls")),
    path("teach/", include("exercises.printing.urls")),
    path("", include("exercises.explore.urls")),
    path("exam/", include("exercises.exams.urls")),
    path("learn/", include("exercises.learn.urls")),
    path("", include("exercises.courses.urls")),
    path("", include("exercises.gradebook.urls")),
    path("", include("exercises.marking.urls")),
    path("", include("exercises.conversations.urls")),
    path("", include("exercises.skills.urls")),
    path("lms/", include("exercises.lms.urls")),
    path("accounts/", include("hydraulics_site.accounts.urls")),
    path("accounts/", include("hydraulics_site.privacy.urls")),
    path("language/", set_language, name="set-language"),
    path("healthz", health.health, name="health"),
]

handler400 = error_pages.bad_request
handler500 = error_pages.server_error
