"""Export a teacher's exercises, and delete or hand them on when the account is erased."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from exercises.authoring.drafts import working_title
from exercises.authoring.models import Check, Draft, ReplacedDraft
from exercises.authoring.publication import delete_unless_in_use
from exercises.catalog.image_names import STORED_NAME
from exercises.catalog.models import Exercise, Image, Version, Visibility
from exercises.practice.models import Attempt
from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import erasure, exports


def describe(user: User) -> list[dict[str, object]]:
    return [
        {
            "slug": exercise.slug,
            "visibility": exercise.visibility,
            "archived": exercise.archived,
            "versions": list(exercise.versions.order_by("pk").values("digest", "published_at")),
        }
        for exercise in Exercise.objects.filter(owner=user).order_by("slug")
    ]


def files(user: User) -> Iterator[tuple[str, bytes]]:
    for path, source in _sources(user):
        yield path, source.encode()
    for image in Image.objects.filter(name__in=_image_names(user)).iterator(chunk_size=4):
        yield f"images/{image.name}", bytes(image.content)


def settle(user: User, heir: User) -> Iterator[str]:
    """Delete or hand on the exercises of a user who is being erased, and yield what was done.

    An exercise that others have worked on or assigned passes to the heir. The rest are deleted.
    """
    images = _image_names(user)
    Attempt.objects.filter(user=user).delete()  # their own do not keep an exercise
    for exercise in Exercise.objects.filter(owner=user).order_by("slug"):
        names = {"name": f"{working_title(exercise)} ({exercise.slug})"}  # copies share a title
        if delete_unless_in_use(exercise):
            yield _("The exercise %(name)s is deleted.") % names
            if exercise.current_id and exercise.visibility != Visibility.PRIVATE:
                yield (
                    _("%(name)s was shared: others can no longer open it. Their copies are kept.")
                    % names
                )
        else:
            Exercise.objects.filter(pk=exercise.pk).update(owner=heir)
            _forget_unpublished_work(exercise)
            yield _("The exercise %(name)s is in use, and passes to you.") % names
    for name in images:
        holders = (Version, Draft, ReplacedDraft)
        if not any(one._base_manager.filter(source__contains=name).exists() for one in holders):
            Image.objects.filter(name=name).delete()


def _forget_unpublished_work(exercise: Exercise) -> None:
    exercise.replaced_drafts.all().delete()
    Check.objects.filter(exercise=exercise).delete()
    if exercise.current and (draft := Draft.objects.filter(exercise=exercise).first()):
        source, revision = exercise.current.source, draft.revision + 1
        draft.delete()  # and with it the copy that the editor keeps for its preview
        Draft.objects.create(exercise=exercise, source=source, revision=revision)


def _sources(user: User) -> Iterator[tuple[str, str]]:
    for exercise in Exercise.objects.filter(owner=user).order_by("slug"):
        for draft in Draft.objects.filter(exercise=exercise):
            yield f"{exercise.slug}/draft.yaml", draft.source
        for replaced in exercise.replaced_drafts.order_by("pk"):
            yield f"{exercise.slug}/replaced-draft.yaml", replaced.source
        for version in exercise.versions.order_by("pk"):
            yield f"{exercise.slug}/{version.digest}.yaml", version.source


def _image_names(user: User) -> set[str]:
    return {name for _path, source in _sources(user) for name in STORED_NAME.findall(source)}


exports.register("exercises", describe, files)
erasure.register(settle)
