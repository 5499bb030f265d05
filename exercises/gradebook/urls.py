from django.urls import include, path

from exercises.gradebook.views import marks, paper, regrade_and_void

_pages = [
    path("", marks.gradebook, name="gradebook"),
    path("export/<slug:kind>/", marks.download, name="export-marks"),
    path("<uuid:assignment_id>/", marks.results, name="assignment-results"),
    path("<uuid:assignment_id>/<int:member_id>/", paper.paper, name="marked-paper"),
    path("exercises/<int:item_id>/regrade/", regrade_and_void.regrade, name="regrade"),
    path("exercises/<int:item_id>/void/", regrade_and_void.void, name="void-questions"),
]

urlpatterns = [path("courses/<uuid:course_id>/gradebook/", include(_pages))]
