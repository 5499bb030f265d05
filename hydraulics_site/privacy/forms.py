from django import forms
from django.utils.translation import gettext_lazy as _

from hydraulics_site.accounts.models import User


class AccountForm(forms.Form):
    username = forms.CharField(
        label=_("Username"),
        max_length=150,
        widget=forms.TextInput({"autocapitalize": "none", "autocomplete": "off"}),
    )

    def clean_username(self) -> User:
        try:
            return User.objects.get_by_natural_key(self.cleaned_data["username"])
        except User.DoesNotExist:
            raise forms.ValidationError(_("No account has this username.")) from None
