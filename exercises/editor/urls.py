from django.urls import path

from exercises.editor.views import editing, preview, starting

urlpatterns = [
    path("new/", starting.new_exercise, name="new-exercise"),
    path("new/<slug:name>.svg", starting.thumbnail, name="starter-thumbnail"),
    path("edit/<slug:slug>/", editing.edit, name="edit"),
    path("edit/<slug:slug>/save/", editing.save, name="save-draft"),
    path("preview/<slug:slug>/", preview.preview, name="preview"),
    path("preview/<slug:slug>/pane/", preview.pane, name="preview-pane"),
    path("preview/<slug:slug>/check/", preview.check, name="preview-check"),
    path("preview/<slug:slug>/aid/<key>/", preview.aid, name="preview-aid"),
    path("preview/<slug:slug>/hint/<key>/<int:number>/", preview.hint, name="preview-hint"),
    path("preview/<slug:slug>/figure/<key>.svg", preview.figure, name="preview-figure"),
]
