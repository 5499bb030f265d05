from django.urls import URLPattern, URLResolver, include, path

from exercises.gradebook.views import (
    final_mark,
    marks,
    offline_work,
    paper,
    regrade_and_void,
    weights,
)

_offline = [
    path("", offline_work.marks, name="offline-marks"),
    path("settings/", offline_work.settings, name="offline-settings"),
    path("delete/", offline_work.delete, name="offline-delete"),
    path("import/", offline_work.upload, name="offline-import"),
    path("import/<uuid:upload_id>/", offline_work.preview, name="offline-preview"),
]

_pages: list[URLPattern | URLResolver] = [
    path("", marks.gradebook, name="gradebook"),
    path("export/<slug:kind>/", marks.download, name="export-marks"),
    path("weights/", weights.weights, name="weights"),
    path("behind/", final_mark.behind, name="falling-behind"),
    path("mine/", final_mark.own_mark, name="own-mark"),
    path("students/<int:member_id>/", final_mark.student_mark, name="student-mark"),
    path("students/<int:member_id>/excuse/", final_mark.change_excuse, name="change-excuse"),
    path("on-paper/", offline_work.columns, name="offline-work"),
    path("on-paper/<uuid:work_id>/", include(_offline)),
    path("<uuid:assignment_id>/", marks.results, name="assignment-results"),
    path("<uuid:assignment_id>/<int:member_id>/", paper.paper, name="marked-paper"),
    path("exercises/<int:item_id>/regrade/", regrade_and_void.regrade, name="regrade"),
    path("exercises/<int:item_id>/void/", regrade_and_void.void, name="void-questions"),
]

urlpatterns = [path("courses/<uuid:course_id>/gradebook/", include(_pages))]
