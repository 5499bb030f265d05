from django.urls import path

from exercises.catalog import views

urlpatterns = [
    path("formulas/", views.formula_sheet, name="formula-sheet"),
    path("images/<str:name>", views.image, name="image"),
    path("exercises/<slug:slug>/<slug:digest>/thumbnail.svg", views.thumbnail, name="thumbnail"),
]
