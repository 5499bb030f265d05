from django.urls import path

from exercises.inverses import views

urlpatterns = [
    path("exercises/<slug:slug>/other-way-round/", views.inverses, name="inverses"),
    path("teach/<slug:slug>/save-inverse/", views.save_inverse, name="save-inverse"),
]
