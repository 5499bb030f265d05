from django.urls import path, re_path

from exercises.editor.views import advice, editor_page, new_exercise, preview
from exercises.questions.figures import PLOT_FILE

urlpatterns = [
    path("new/", new_exercise.new_exercise, name="new-exercise"),
    path("new/<slug:name>.svg", new_exercise.thumbnail, name="starter-thumbnail"),
    path("edit/<slug:slug>/", editor_page.edit, name="edit"),
    path("edit/<slug:slug>/save/", editor_page.save, name="save-draft"),
    path("edit/<slug:slug>/advice/", advice.take_advice, name="take-advice"),
    path("preview/<slug:slug>/", preview.preview, name="preview"),
    path("preview/<slug:slug>/pane/", preview.pane, name="preview-pane"),
    path("preview/<slug:slug>/check/", preview.check, name="preview-check"),
    path("preview/<slug:slug>/aid/<key>/", preview.aid, name="preview-aid"),
    path("preview/<slug:slug>/hint/<key>/<int:number>/", preview.hint, name="preview-hint"),
    path("preview/<slug:slug>/help/<key>/<rung>/", preview.rung, name="preview-help"),
    path("preview/<slug:slug>/steps/<key>/", preview.steps, name="preview-steps"),
    path("preview/<slug:slug>/figure/<key>.svg", preview.figure, name="preview-figure"),
    re_path(
        rf"^preview/(?P<slug>[-a-zA-Z0-9_]+)/figures/{PLOT_FILE}", preview.plot, name="preview-plot"
    ),
]
