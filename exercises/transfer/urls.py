from django.urls import path

from exercises.transfer import views

urlpatterns = [
    path("import/", views.import_exercises, name="import"),
    path("export/", views.export_exercises, name="export"),
    path("export/options/", views.export_options, name="export-options"),
    path("exercise.schema.json", views.schema, name="schema"),
]
