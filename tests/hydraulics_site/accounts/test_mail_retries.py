"""Mail through smtplib, to a server of the test's own that refuses at one stage of the dialogue."""

import threading
from datetime import timedelta
from socketserver import StreamRequestHandler, TCPServer

import pytest
from django.utils import timezone

from hydraulics_site.accounts import emails
from hydraulics_site.accounts.models import Letter
from tests.class_lists import ADA, BLAISE, import_rows
from tests.course import Classroom
from tests.student import Student

USUAL = {
    "greeting": "220 ready",
    "EHLO": "250-hello\r\n250-STARTTLS\r\n250 AUTH PLAIN",
    "AUTH": "235 welcome",
    "DATA": "354 go on",
    "QUIT": "221 bye",
}


class Dialogue(StreamRequestHandler):
    def reply(self, stage):
        reply = self.server.refusals.get(stage, USUAL.get(stage, "250 ok"))
        if reply:
            self.wfile.write(f"{reply}\r\n".encode())
        return reply

    def handle(self):
        self.server.calls += 1
        reply = self.reply("greeting")
        while reply and not reply.startswith(("421", "221")) and (line := self.rfile.readline()):
            reply = self.reply(line.split()[0].decode().upper())
            if reply.startswith("354"):
                text = b"".join(iter(self.rfile.readline, b".\r\n")).decode()
                if (reply := self.reply("message")).startswith("250"):
                    self.server.taken.append(text)


@pytest.fixture
def server(site, settings):
    with TCPServer(("127.0.0.1", 0), Dialogue) as server:
        server.refusals, server.taken, server.calls = {}, [], 0
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        settings.SENDS_MAIL = True
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = server.server_address
        settings.EMAIL_HOST_USER, settings.EMAIL_HOST_PASSWORD = "site", "secret"
        settings.EMAIL_USE_TLS = settings.EMAIL_USE_SSL = False
        yield server
        server.shutdown()


@pytest.fixture
def room(server):
    room = Classroom()
    import_rows(room, ADA, BLAISE)
    room.links = f"{room.url}people/links/"
    room.teacher.post(room.links, {"action": "mail"})
    return room


def deliveries():
    return list(Letter.objects.values_list("delivery", flat=True))


@pytest.mark.parametrize(
    "refusals",
    [
        {"greeting": "421 busy"},
        {"greeting": ""},  # it hangs up
        {"EHLO": "421 busy"},
        {"EHLO": "451 later", "HELO": "451 later"},
        {"STARTTLS": "454 no TLS for now"},
        {"AUTH": "454 later"},
        {"MAIL": "451 later"},
        {"MAIL": "421 closing"},
        {"RCPT": "450 greylisted"},
        {"RCPT": "421 closing"},
        {"DATA": "451 later"},
        {"message": "452 full"},
        {"message": ""},
    ],
    ids=str,
)
def test_a_temporary_refusal_is_tried_again_a_minute_later(room, server, settings, refusals):
    now, server.refusals = timezone.now(), refusals
    settings.EMAIL_USE_TLS = "STARTTLS" in refusals
    emails.send_queued(now)
    assert room.teacher.open(room.links).text("#failures").count("tried again") == 2
    server.refusals, settings.EMAIL_USE_TLS = {}, False
    emails.send_queued(now + timedelta(seconds=59))
    assert (deliveries(), server.taken) == (["queued"] * 2, [])
    emails.send_queued(now + timedelta(seconds=60))
    assert (deliveries(), len(server.taken)) == (["sent"] * 2, 2)
    assert not room.teacher.open(room.links).page.select("#failures")
    assert "Ada Lovelace" in Student().open(server.taken[0].split()[-1]).text()


@pytest.mark.parametrize("stage", ["greeting", "AUTH", "MAIL", "RCPT", "DATA", "message"])
def test_a_5xx_reply_is_final(room, server, stage):
    server.refusals = {stage: "554 never"}
    emails.send_queued(timezone.now())
    server.refusals = {}
    emails.send_queued(timezone.now() + timedelta(days=1))
    assert (deliveries(), server.taken) == (["failed"] * 2, [])
    assert "tried again" not in room.teacher.open(room.links).text("#failures")


def test_a_mail_that_was_taken_is_not_sent_again_for_a_refused_goodbye(room, server):
    server.refusals = {"QUIT": "421 closing"}
    for days in (0, 1):
        emails.send_queued(timezone.now() + timedelta(days=days))
    assert len(server.taken) == 2


def test_the_waits_double_and_come_to_an_end(room, server):
    start, server.refusals, tried = timezone.now(), {"greeting": "421 busy"}, []
    for minute in range(2100):
        emails.send_queued(start + timedelta(minutes=minute))
        tried += [minute] * (server.calls - len(tried))
    assert tried == [0, 1, 3, 7, 15, 31, 63, 127, 255, 511, 1023]
    assert deliveries() == ["failed"] * 2


def test_a_teacher_need_not_wait_for_the_next_try(room, server):
    now, server.refusals = timezone.now(), {"RCPT": "450 greylisted"}
    emails.send_queued(now)
    server.refusals = {}
    room.teacher.post(room.links, {"action": "mail"})
    emails.send_queued(now)
    emails.send_queued(now + timedelta(hours=1))
    assert len(server.taken) == 2
