from django.contrib.auth.views import LogoutView
from django.urls import path

from hydraulics_site.accounts import administration, recovery, views

urlpatterns = [
    path("", views.account, name="account"),
    path("sign-up/", views.sign_up, name="sign-up"),
    path("sign-in/", views.sign_in, name="sign-in"),
    path("sign-out/", LogoutView.as_view(), name="sign-out"),
    path("join/<slug:token>/", views.join, name="join"),
    path("address/", views.address, name="account-address"),
    path("forgotten/", recovery.forgotten_password, name="forgotten-password"),
    path("reset/<slug:token>/", recovery.reset, name="reset-password"),
    path("people/", administration.people, name="site-accounts"),
    path("people/<int:number>/", administration.person, name="site-account"),
    path("people/<int:number>/<slug:change>/", administration.change_rights, name="change-rights"),
    path("teachers/", administration.teachers, name="teachers"),
    path("invitations/<int:number>/revoke/", administration.revoke, name="revoke-invitation"),
]
