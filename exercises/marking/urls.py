from django.urls import URLPattern, URLResolver, include, path

from exercises.marking.views import lists, paper, rubric

_question = [
    path("", lists.question, name="marking-question"),
    path("next/", lists.next_paper, name="marking-next"),
    path("rubric/", rubric.rubric, name="rubric"),
    path("<uuid:paper_id>/", paper.paper, name="marking-paper"),
]

_pages: list[URLPattern | URLResolver] = [
    path("", lists.overview, name="marking"),
    path("names/", lists.names, name="marking-names"),
    path("<int:item_id>/<str:key>/", include(_question)),
]

urlpatterns = [path("courses/<uuid:course_id>/marking/", include(_pages))]
