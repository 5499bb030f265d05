from django.urls import include, path, re_path

from exercises.practice.views import charts, correction, exercise, numbers
from exercises.questions.figures import PLOT_FILE

# Each of these takes the variant's data from the query string.
variant_patterns = [
    path("", exercise.variant, name="variant"),
    path("check/", exercise.check, name="check"),
    path("check/<str:key>/", exercise.check, name="check"),
    path("aid/<str:key>/", exercise.aid, name="aid"),
    path("keep/<str:key>/", exercise.keep, name="keep"),
    path("hint/<str:key>/<int:number>/", exercise.hint, name="hint"),
    path("help/<str:key>/<str:rung>/", exercise.rung, name="help"),
    path("steps/<str:key>/", exercise.steps, name="steps"),
    path("working/", exercise.working, name="working"),
    path("correction/", correction.correction, name="correction"),
    re_path(rf"^figures/(?P<language>[^/]+)/{PLOT_FILE}", correction.plot, name="plot"),
    path("figures/<str:language>/<str:key>.svg", correction.figure, name="figure"),
    path("numbers/", numbers.own_numbers, name="own-numbers"),
    path("numbers/use/", numbers.use_numbers, name="use-numbers"),
]

urlpatterns = [
    path("formulas/<str:language>/moody.svg", charts.moody, name="moody"),
    path("exercises/<slug:slug>/", exercise.exercise, name="exercise"),
    path("exercises/<slug:slug>/new/", numbers.new_numbers, name="new-numbers"),
    path("exercises/<slug:slug>/<slug:digest>/", include(variant_patterns)),
]
