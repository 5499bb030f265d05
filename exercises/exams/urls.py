from django.urls import include, path

from exercises.exams.views import answers, pages, set_up

part_patterns = [
    path("", pages.part, name="exam-part"),
    path("check/<str:key>/", answers.check, name="exam-check"),
    path("keep/", answers.keep, name="exam-keep"),
    path("keep/<str:key>/", answers.keep, name="exam-keep"),
    path("aid/<str:key>/", answers.aid, name="exam-aid"),
    path("figures/<str:language>/<str:key>.svg", pages.figure, name="exam-figure"),
    path("formulas/", pages.formulas, name="exam-formulas"),
    path("correction/", pages.correction, name="exam-correction"),
]

urlpatterns = [
    path("", set_up.set_up, name="mock-exam"),
    path("<uuid:exam_id>/", pages.exam, name="exam"),
    path("<uuid:exam_id>/hand-in/", answers.hand_in, name="exam-hand-in"),
    path("<uuid:exam_id>/<int:number>/", include(part_patterns)),
]
