from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from exercises.courses.models import Course
from exercises.homework.models import Assignment
from exercises.lms.addresses import origin_of
from exercises.lms.models import Platform

_PLAIN = {"autocapitalize": "none", "spellcheck": "false"}


def _origin(url: str) -> str:
    if origin := origin_of(url):
        return origin
    raise forms.ValidationError(
        _("“%(address)s” is not a whole address that starts with https://."),
        params={"address": url[:100]},
    )


class PlatformForm(forms.ModelForm[Platform]):
    class Meta:
        model = Platform
        labels = {  # noqa: RUF012
            "name": _("Name"),
            "issuer": _("Issuer"),
            "client_id": _("Client ID"),
            "deployments": _("Deployment IDs"),
            "login_url": _("Authentication request URL"),
            "token_url": _("Access token URL"),
            "keys_url": _("Public keyset URL"),
            "other_origins": _("Other addresses of the LMS"),
            "audience": _("Audience of token requests"),
            "makes_teachers": _("Its teachers become teachers of this site"),
            "enabled": _("In service"),
        }
        fields = tuple(labels)
        help_texts = {  # noqa: RUF012
            "issuer": _("Moodle calls it the platform ID. Copy it exactly."),
            "deployments": _("One a line, or * for any."),
            "other_origins": _(
                "Optional, one a line. For Canvas, the address at which your school opens it."
            ),
            "audience": _("Optional. Most platforms want none."),
            "makes_teachers": _(
                "They can then write exercises and make courses. Otherwise they teach only the "
                "courses that they come from."
            ),
            "enabled": _("Out of service, it signs nobody in, and its marks wait."),
        }
        widgets = {  # noqa: RUF012
            **dict.fromkeys(("deployments", "other_origins"), forms.Textarea(_PLAIN | {"rows": 2})),
            **dict.fromkeys(("issuer", "client_id", "audience"), forms.TextInput(_PLAIN)),
            **dict.fromkeys(("login_url", "token_url", "keys_url"), forms.URLInput()),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in ("login_url", "token_url", "keys_url"):
            self.fields[name].validators.append(_origin)  # type: ignore[arg-type]
        if self.instance.pk and self.instance.links.exists():
            self.fields["issuer"].disabled = True
            self.fields["issuer"].help_text = _("Accounts are tied to it, so it cannot change.")

    def clean_deployments(self) -> str:
        lines = (line.strip() for line in self.cleaned_data["deployments"].splitlines())
        return "\n".join(dict.fromkeys(filter(None, lines)))

    def clean_other_origins(self) -> str:
        return "\n".join(dict.fromkeys(map(_origin, self.cleaned_data["other_origins"].split())))

    def clean(self) -> dict[str, Any]:
        fields = self.cleaned_data
        twins = Platform.objects.filter(issuer=fields.get("issuer")).exclude(pk=self.instance.pk)
        if twins.filter(client_id=fields.get("client_id")).exists():
            self.add_error("client_id", _("This issuer is already registered with this client ID."))
        elif "issuer" in self.changed_data and "keys_url" in fields:
            # By origin, since each component of Open edX has a keyset of its own.
            origin = origin_of(fields["keys_url"])
            self._refuse_other_keys(
                next((t for t in twins if origin_of(t.keys_url) != origin), None)
            )
        return fields

    def _refuse_other_keys(self, twin: Platform | None) -> None:
        if twin:
            cause = _(
                "%(name)s has this issuer, and other keys. Two platforms with one issuer could "
                "open each other’s accounts."
            )
            self.add_error("keys_url", cause % {"name": twin})

    def save(self, commit: bool = True) -> Platform:
        """Save the platform, and drop its cached keys and tokens.

        They may have been fetched from another address.
        """
        platform = self.instance
        platform.keys, platform.keys_fetched_at, platform.keys_missed_at = [], None, None
        super().save(commit)
        platform.tokens.all().delete()
        return platform


class OwnCourseForm(forms.Form):
    def __init__(self, courses: QuerySet[Course], *args: Any) -> None:
        super().__init__(*args)
        self.fields["course"] = forms.ModelChoiceField(courses, label=_("Course"), empty_label="")


class ChoiceForm(forms.Form):
    def __init__(self, course: Course, *args: Any, several: bool) -> None:
        super().__init__(*args)
        self.assignments = {str(one.pk): one for one in course.assignments.all()}
        kind = forms.MultipleChoiceField if several else forms.ChoiceField
        unpublished = _("%(title)s (not published yet)")
        self.fields["assignment"] = kind(
            label=_("Assignments") if several else _("Assignment"),
            choices=[
                (key, one.title if one.published else unpublished % {"title": one.title})
                for key, one in self.assignments.items()
            ],
            widget=forms.CheckboxSelectMultiple if several else forms.RadioSelect,
            error_messages={"required": _("Choose an assignment.")},
        )

    @property
    def chosen(self) -> list[Assignment]:
        keys = self.cleaned_data["assignment"]
        keys = [keys] if isinstance(keys, str) else keys
        return [one for key, one in self.assignments.items() if key in keys]
