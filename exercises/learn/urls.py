from django.urls import path

from exercises.learn import views

urlpatterns = [
    path("", views.learn, name="learn"),
    path("skills/<slug:skill>/", views.explain_skill, name="learn-skill"),
    path("<slug:slug>/", views.lesson, name="lesson"),
    path("<slug:slug>/update/", views.lesson_update, name="lesson-update"),
    path("<slug:slug>/your-turn/", views.your_turn, name="lesson-turn"),
]
