import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth import forms as auth
from django.contrib.auth.hashers import make_password
from django.db import IntegrityError, transaction
from django.http import HttpRequest, QueryDict
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from hydraulics_site.accounts import links, throttle
from hydraulics_site.accounts.models import User

PASSWORD_ADVICE = _("At least 8 characters. Not only digits, not a common word, not your username.")


@contextmanager
def _throttled(request: HttpRequest, username: str) -> Iterator[None]:
    """Limit the tries at the password check in the block, which must raise on a wrong password."""
    address = request.META.get("REMOTE_ADDR", "")
    if wait := throttle.spend_try(username, address, now=timezone.now()):
        minutes = math.ceil(wait.total_seconds() / 60)
        raise forms.ValidationError(
            ngettext(
                "Too many wrong passwords for this account. Try again in %(minutes)d minute.",
                "Too many wrong passwords for this account. Try again in %(minutes)d minutes.",
                minutes,
            )
            % {"minutes": minutes}
        )
    yield
    throttle.forgive(username, address)


class SignInForm(auth.AuthenticationForm):
    request: HttpRequest

    def get_invalid_login_error(self) -> forms.ValidationError:
        return forms.ValidationError(_("This username and this password do not match an account."))

    def clean(self) -> dict[str, Any]:
        if self.errors:
            return self.cleaned_data
        with _throttled(self.request, self.cleaned_data["username"]):
            return super().clean()


class _BesideItsAdvice:
    """A form mixin that shows why a password is too weak under the first password field.

    Django would show it under the field that repeats the password.
    """

    def validate_password_for_user(self, user: Any, password_field_name: str = "password2") -> None:
        first = password_field_name.replace("2", "1")
        super().validate_password_for_user(user, first)  # type: ignore[misc]


class SignUpForm(_BesideItsAdvice, auth.UserCreationForm[User]):
    class Meta:
        model = User
        fields = ("username",)
        field_classes = {"username": auth.UsernameField}  # noqa: RUF012

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].help_text = _("Letters, digits and @ . + - _, with no space.")
        self.fields["password1"].help_text = PASSWORD_ADVICE
        self.fields["password2"].help_text = ""
        if settings.SENDS_MAIL:
            self.fields["email"] = _recovery_address()

    def save_if_still_free(self) -> User | None:
        """Save the new user, or add an error and return None if the username is now taken.

        Hashing the password is slow enough for another request to take the name meanwhile.
        """
        user = self.save(commit=False)
        user.email = self.cleaned_data.get("email", "")
        try:
            with transaction.atomic():
                user.save()
        except IntegrityError:
            self.add_error("username", user.unique_error_message(User, ["username"]))
            return None
        return user


class InvitationForm(forms.Form):
    note = forms.CharField(
        label=_("Whom is it for?"),
        help_text=_("Optional. It tells your invitations apart, and only administrators see it."),
        max_length=100,
        required=False,
    )


class ChangePasswordForm(_BesideItsAdvice, auth.PasswordChangeForm):
    def __init__(self, request: HttpRequest, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.request = request
        del self.fields["old_password"].widget.attrs["autofocus"]  # the page has other forms
        self.fields["new_password1"].help_text = PASSWORD_ADVICE
        self.fields["new_password2"].help_text = ""

    def clean_old_password(self) -> str:
        with _throttled(self.request, self.user.get_username()):
            return super().clean_old_password()


def _recovery_address() -> forms.EmailField:
    return forms.EmailField(
        label=_("E-mail address"),
        help_text=_(
            "Optional. It serves to send you a link if you forget your password, and your courses’"
            " reminders, which you can turn off."
        ),
        max_length=254,
        required=False,
        widget=forms.EmailInput({"autocomplete": "email"}),
    )


class NewPasswordForm(_BesideItsAdvice, auth.SetPasswordForm):  # type: ignore[type-arg]  # generic only in the stubs
    """The form on which the holder of a password link chooses a password.

    An e-mail address that they are not shown is not kept.
    """

    def __init__(self, user: User, *args: Any, suggested_address: str = "") -> None:
        super().__init__(user, *args)
        self.fields["new_password1"].help_text = PASSWORD_ADVICE
        self.fields["new_password2"].help_text = ""
        if settings.SENDS_MAIL:
            self.fields["email"] = _recovery_address()
            self.initial["email"] = suggested_address

    def spend(self, token: str) -> User:
        hashed = make_password(self.cleaned_data["new_password1"])  # slow, so before the lock
        email = self.cleaned_data.get("email", "")
        return links.set_password(token, hashed, email, now=timezone.now())


class AddressForm(forms.Form):
    """The form that changes an account's e-mail address.

    The address opens the account, so changing it takes the password.
    """

    email = _recovery_address()
    password = forms.CharField(
        label=_("Your password"),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )

    def __init__(self, request: HttpRequest, user: User, data: QueryDict | None) -> None:
        super().__init__(data, initial={"email": user.email})
        self.request, self.user = request, user

    def clean_password(self) -> None:
        with _throttled(self.request, self.user.username):
            if not self.user.check_password(self.cleaned_data["password"]):
                raise forms.ValidationError(_("This is not your password."))


class ForgottenForm(forms.Form):
    account = forms.CharField(
        label=_("Username or e-mail address"),
        max_length=254,
        widget=forms.TextInput({"autocomplete": "username", "autocapitalize": "none"}),
    )


class SearchForm(forms.Form):
    q = forms.CharField(
        label=_("Name, username, address or number"),
        max_length=254,
        required=False,
        widget=forms.SearchInput,
    )
