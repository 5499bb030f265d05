from django.urls import URLPattern, URLResolver, include, path, re_path

from exercises.homework.views import (
    answers,
    copies,
    course,
    extensions,
    files,
    paper,
    part_pages,
    teacher_pages,
    timed,
)
from exercises.homework.views.question_points import question_points
from exercises.questions.figures import PLOT_FILE

assignment_patterns = [
    path("", paper.assignment, name="assignment"),
    path("exercises/<int:item_id>/", paper.open_item, name="open-item"),
    path("files/", files.attach, name="attach"),
    path("hand-in/", paper.hand_in, name="hand-in"),
    path("begin/", timed.begin, name="begin-test"),
    path("clock/", timed.clock, name="test-clock"),
    path("sittings/", timed.sittings, name="sittings"),
    path("sittings/<int:number>/withdraw/", timed.withdraw_sitting, name="withdraw-sitting"),
    path("pool/", timed.pool, name="pool"),
    path("invigilate/", timed.invigilate, name="invigilate"),
    path("trial/", paper.trial, name="trial"),
    path("trial/change/", paper.change_trial, name="change-trial"),
    path("rules/", teacher_pages.rules, name="assignment-rules"),
    path("exercises/", teacher_pages.add_item, name="add-item"),
    path("exercises/<int:item_id>/change/", teacher_pages.change_item, name="change-item"),
    path("exercises/<int:item_id>/points/", question_points, name="question-points"),
    path("publish/", teacher_pages.publish, name="publish-assignment"),
    path("duplicate/", copies.duplicate, name="duplicate-assignment"),
    path("delete/", teacher_pages.delete, name="delete-assignment"),
    path("extensions/", extensions.extensions, name="extensions"),
    path(
        "extensions/<int:number>/withdraw/",
        extensions.withdraw_extension,
        name="withdraw-extension",
    ),
]

course_patterns: list[URLPattern | URLResolver] = [
    path("", course.course, name="course"),
    path("copy/", copies.copy, name="copy-course"),
    path("extra-time/", timed.extra_time, name="extra-time"),
    path("assignments/new/", teacher_pages.new, name="new-assignment"),
    path("assignments/<uuid:assignment_id>/", include(assignment_patterns)),
]

part_patterns = [
    path("", part_pages.part, name="homework-part"),
    path("correction/", part_pages.correction, name="homework-correction"),
    re_path(rf"^figures/(?P<language>[^/]+)/{PLOT_FILE}", part_pages.plot, name="homework-plot"),
    path("figures/<str:language>/<str:key>.svg", part_pages.figure, name="homework-figure"),
    path("check/<str:key>/", answers.check, name="homework-check"),
    path("keep/", answers.keep, name="homework-keep"),
    path("keep/<str:key>/", answers.keep, name="homework-keep"),
    path("discard/<str:key>/", answers.discard, name="homework-discard"),
    path("hint/<str:key>/<int:number>/", answers.hint, name="homework-hint"),
    path("help/<str:key>/<str:rung>/", answers.rung, name="homework-help"),
    path("steps/<str:key>/", answers.steps, name="homework-steps"),
    path("working/", answers.working, name="homework-working"),
    path("aid/<str:key>/", answers.aid, name="homework-aid"),
]

urlpatterns = [
    path("homework/<uuid:part_id>/", include(part_patterns)),
    path("courses/<uuid:course_id>/", include(course_patterns)),
    path("homework/files/<uuid:attachment_id>/", files.attachment, name="attachment"),
    path(
        "homework/files/<uuid:attachment_id>/withdraw/",
        files.withdraw_attachment,
        name="withdraw-attachment",
    ),
    path("homework/receipts/<uuid:receipt_id>/", paper.receipt, name="receipt"),
]
