from django.urls import path

from exercises.search import views

urlpatterns = [path("", views.catalogue, name="catalogue")]
