from django.urls import include, path

from exercises.conversations.views import asking, dates, threads

_course_patterns = [
    path("messages/", threads.inbox, name="messages"),
    path("messages/<uuid:conversation_id>/", threads.conversation, name="conversation"),
    path(
        "messages/<uuid:conversation_id>/figures/<str:language>/<str:key>.svg",
        threads.figure,
        name="conversation-figure",
    ),
    path("calendar.ics", dates.calendar, name="course-calendar"),
]

urlpatterns = [
    path("courses/<uuid:course_id>/", include(_course_patterns)),
    # Not under the part's own address, which a test's lockdown leaves to the part's views.
    path("ask/<uuid:part_id>/<str:key>/", asking.about_homework, name="homework-ask"),
    path("exercises/<slug:slug>/<slug:digest>/ask/<str:key>/", asking.about_practice, name="ask"),
    path("accounts/mail/", dates.mail_choices, name="mail-choices"),
]
