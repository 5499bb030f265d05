from django.urls import path

from hydraulics_site.privacy import views

urlpatterns = [
    path("data/", views.download_data, name="download-data"),
    path("data/erasure/", views.ask_erasure, name="ask-erasure"),
    path("erase/", views.erase_account, name="erase-account"),
]
