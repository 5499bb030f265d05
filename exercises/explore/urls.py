from django.urls import path

from exercises.explore import views

# As in practice, the variant's data are in the query string.
_VARIANT = "exercises/<slug:slug>/<slug:digest>/"

urlpatterns = [
    path("explore/", views.explore, name="explore"),
    path("explore/theorem/", views.theorem, name="theorem"),
    path("explore/<slug:slug>/", views.explorer, name="explorer"),
    path("explore/<slug:slug>/update/", views.explorer_update, name="explorer-update"),
    path("explore/<slug:slug>/thumbnail.svg", views.explorer_thumbnail, name="explorer-thumbnail"),
    path(_VARIANT + "what-if/", views.what_if, name="what-if"),
    path(_VARIANT + "what-if/update/", views.what_if_update, name="what-if-update"),
]
