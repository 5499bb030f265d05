from django.urls import include, path, re_path

from exercises.printing import views
from exercises.questions.figures import PLOT_FILE

figure_patterns = [
    re_path(
        r"^draft/(?P<language>[^/]+)/(?P<key>[^/]+)\.(?P<extension>svg|png|pdf)$",
        views.figure_of_draft,
        name="print-draft-figure",
    ),
    path("<str:language>/<str:key>.svg", views.figure, name="print-figure"),
    re_path(rf"^figures/(?P<language>[^/]+)/{PLOT_FILE}", views.plot, name="print-plot"),
]

urlpatterns = [
    path("print/", views.print_page, name="print"),
    path("print/<slug:slug>/<slug:digest>/", include(figure_patterns)),
]
