from typing import Any

from django import forms
from django.conf import settings
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.transfer.limits import MAX_MOODLE_QUESTIONS
from hydraulics_site.web.language import page_language

USUAL_VARIANTS = 10


class ExportForm(forms.Form):
    format = forms.ChoiceField(
        label=gettext_lazy("File format"),
        choices=[
            ("yaml", gettext_lazy("Gradeline’s own file, to keep, edit or import elsewhere")),
            ("moodle", gettext_lazy("Moodle XML, for a question bank")),
        ],
    )
    source = forms.ChoiceField(
        label=gettext_lazy("Version to export"),
        choices=[
            ("draft", gettext_lazy("My latest draft, with its unpublished changes")),
            ("published", gettext_lazy("The published version")),
        ],
    )
    variants = forms.IntegerField(label=gettext_lazy("Variants of each exercise"), min_value=1)
    language = forms.ChoiceField(
        label=gettext_lazy("Language of the questions"), choices=settings.LANGUAGES
    )

    def __init__(self, query: QueryDict, *, exercises: int) -> None:
        self.most_variants = MAX_MOODLE_QUESTIONS // exercises
        usual = {
            "format": "yaml",
            "source": "draft",
            "variants": max(1, min(USUAL_VARIANTS, self.most_variants)),
            "language": page_language(),
        }
        super().__init__(usual | query.dict())
        self.fields["variants"].help_text = _("At most %(most)d in all, for one file.") % {
            "most": MAX_MOODLE_QUESTIONS
        }

    def clean(self) -> dict[str, Any]:
        options = self.cleaned_data
        if options.get("format") == "moodle" and options.get("variants", 0) > self.most_variants:
            self.add_error("variants", _("Ask for fewer variants, or export fewer exercises."))
        return options
