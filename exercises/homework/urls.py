from django.urls import URLPattern, URLResolver, include, path

from exercises.homework.views import course, paper, reading, setting, writing

assignment_patterns = [
    path("", paper.assignment, name="assignment"),
    path("exercises/<int:item_id>/", paper.open_item, name="open-item"),
    path("files/", paper.attach, name="attach"),
    path("hand-in/", paper.hand_in, name="hand-in"),
    path("trial/", paper.trial, name="trial"),
    path("trial/change/", paper.change_trial, name="change-trial"),
    path("rules/", setting.rules, name="assignment-rules"),
    path("exercises/", setting.add_item, name="add-item"),
    path("exercises/<int:item_id>/change/", setting.change_item, name="change-item"),
    path("publish/", setting.publish, name="publish-assignment"),
    path("delete/", setting.delete, name="delete-assignment"),
    path("extensions/", setting.extensions, name="extensions"),
    path(
        "extensions/<int:number>/withdraw/", setting.withdraw_extension, name="withdraw-extension"
    ),
]

course_patterns: list[URLPattern | URLResolver] = [
    path("", course.course, name="course"),
    path("copy/", course.copy, name="copy-course"),
    path("assignments/new/", setting.new, name="new-assignment"),
    path("assignments/<uuid:assignment_id>/", include(assignment_patterns)),
]

part_patterns = [
    path("", reading.part, name="homework-part"),
    path("correction/", reading.correction, name="homework-correction"),
    path("figures/<str:language>/<str:key>.svg", reading.figure, name="homework-figure"),
    path("check/<str:key>/", writing.check, name="homework-check"),
    path("keep/", writing.keep, name="homework-keep"),
    path("keep/<str:key>/", writing.keep, name="homework-keep"),
    path("hint/<str:key>/<int:number>/", writing.hint, name="homework-hint"),
    path("aid/<str:key>/", writing.aid, name="homework-aid"),
]

urlpatterns = [
    path("homework/<uuid:part_id>/", include(part_patterns)),
    path("courses/<uuid:course_id>/", include(course_patterns)),
    path("homework/files/<uuid:attachment_id>/", paper.attachment, name="attachment"),
    path(
        "homework/files/<uuid:attachment_id>/withdraw/",
        paper.withdraw_attachment,
        name="withdraw-attachment",
    ),
    path("homework/receipts/<uuid:receipt_id>/", paper.receipt, name="receipt"),
]
