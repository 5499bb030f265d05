from django import forms
from django.utils.translation import gettext_lazy as _

from exercises.catalog.models import Visibility

AUDIENCES = [
    (Visibility.PRIVATE, _("Private: only you can open it")),
    (Visibility.TEACHERS, _("Shared: this site’s teachers can open it and copy it")),
    (Visibility.PUBLIC, _("Public: it is in the catalogue, and anyone can open it")),
]


class VisibilityForm(forms.Form):
    visibility = forms.TypedChoiceField(choices=AUDIENCES, coerce=Visibility)
