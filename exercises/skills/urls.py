from django.urls import path

from exercises.skills import views

urlpatterns = [
    path("progress/", views.progress, name="progress"),
    path("progress/redo/", views.redo, name="redo"),
    path("progress/skills/<slug:skill>/", views.practise, name="practise-skill"),
    path("courses/<uuid:course_id>/skills/", views.class_skills, name="class-skills"),
]
