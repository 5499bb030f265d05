from django.urls import path

from exercises.paper import views

urlpatterns = [
    path("print/", views.print_page, name="print"),
    path(
        "print/<slug:slug>/<slug:digest>/<str:language>/<str:key>.svg",
        views.figure,
        name="print-figure",
    ),
]
