"""Photographs and PDFs of a student's working, kept in the database."""

import hashlib
import re
from datetime import datetime
from pathlib import PurePosixPath
from uuid import UUID

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils.translation import gettext as _

from exercises.homework import papers
from exercises.homework.models import Attachment, Paper
from exercises.homework.submissions import open_paper

MEGABYTES = 15
MOST_SHOWN = 10
MOST_MEGABYTES = 100  # for one paper, withdrawn files included

# A file is known by its first bytes, whatever its name or its browser claims.
_KINDS = (
    (rb"\xff\xd8\xff", "image/jpeg", (".jpg", ".jpeg")),
    (rb"\x89PNG\r\n\x1a\n", "image/png", (".png",)),
    (rb"RIFF....WEBP", "image/webp", (".webp",)),
    (rb"....ftyp(hei[cx]|m[is]f1)", "image/heic", (".heic", ".heif")),
    (rb"(\xef\xbb\xbf)?\s*%PDF-", "application/pdf", (".pdf",)),
)


class Refused(Exception):
    """A file cannot be attached. The message tells the student why."""


def attach(paper_id: UUID, file: "UploadedFile[bytes]", *, now: datetime) -> Attachment:
    """Attach an uploaded file to a paper.

    Raises `Refused` or `Closed`. The same file sent twice is kept once.
    """
    name = "".join(filter(str.isprintable, file.name or ""))[-140:]
    if (file.size or 0) > MEGABYTES * 10**6:
        raise Refused(
            _(
                "“%(name)s” is over %(limit)d MB. Take the photo at a lower resolution, or split"
                " the PDF."
            )
            % {"name": name, "limit": MEGABYTES}
        )
    content = file.read()
    media_type, name = _kind_and_name(content, name)
    digest = hashlib.sha256(content).hexdigest()
    with transaction.atomic():
        paper = open_paper(paper_id, now)
        earlier = list(paper.attachments.defer("content"))
        shown = [one for one in earlier if one.withdrawn_at is None]
        if same := next((one for one in shown if one.digest == digest), None):
            return same
        if len(shown) >= MOST_SHOWN:
            raise Refused(
                _("A paper takes %(limit)d files. Remove one, or join them in a PDF.")
                % {"limit": MOST_SHOWN}
            )
        if len(content) + sum(one.size for one in earlier) > MOST_MEGABYTES * 10**6:
            raise Refused(
                _("A paper takes %(limit)d MB in all, removed files included.")
                % {"limit": MOST_MEGABYTES}
            )
        _note_work(paper, now)
        return paper.attachments.create(
            name=name,
            media_type=media_type,
            size=len(content),
            digest=digest,
            content=content,
            attached_at=now,
        )


@transaction.atomic
def withdraw(attachment: Attachment, *, now: datetime) -> None:
    """Withdraw an attachment from its paper.

    It is kept, since a receipt may name it. Raises `Closed`.
    """
    paper = open_paper(attachment.paper_id, now)
    if paper.attachments.filter(pk=attachment.pk, withdrawn_at=None).update(withdrawn_at=now):
        _note_work(paper, now)


def _kind_and_name(content: bytes, name: str) -> tuple[str, str]:
    for signature, media_type, endings in _KINDS:
        if re.match(signature, content[:64], re.DOTALL):
            is_named_so = PurePosixPath(name).suffix.lower() in endings
            return media_type, name if is_named_so else name + endings[0]
    raise Refused(
        _("“%(name)s” is not a photo (JPEG, PNG, WebP or HEIC) or a PDF.") % {"name": name}
    )


def _note_work(paper: Paper, now: datetime) -> None:
    paper.worked_at = now
    paper.save(update_fields=["worked_at"])
    papers.rescore(paper.pk)
