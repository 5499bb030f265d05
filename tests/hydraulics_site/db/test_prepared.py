"""Statements that are composed once must give what the ORM gives."""

from datetime import UTC, datetime, timedelta

import pytest
from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.sessions.models import Session
from django.db.models import Count, Value
from django.forms import model_to_dict

from exercises.courses.models import Course, Member
from hydraulics_site.accounts.models import User
from hydraulics_site.db.prepared import prepared

pytestmark = pytest.mark.django_db


@pytest.fixture
def ada():
    course = Course.objects.create(name="100% 'fluides' %s")
    group = course.groups.create(name="A")
    course.members.create(user=User.objects.create(username="bob"), last_name="Bob")
    return course.members.create(user=User.objects.create(username="ada"), group=group)


def test_rows_come_with_their_types_and_their_relations(ada, django_assert_num_queries):
    def compose(course_id):
        members = Member.objects.filter(course=course_id).order_by("pk")
        return members.select_related("course", "user", "group")

    def columns(member):
        return model_to_dict(member, exclude=["assisted_groups"])

    expected = list(compose(ada.course_id))
    with django_assert_num_queries(1):
        found = prepared(compose)(ada.course_id)
        assert list(map(columns, found)) == list(map(columns, expected))
        assert [one.group for one in found] == [None, ada.group]
        assert found[0].course.created_at == ada.course.created_at
        assert found[0].course.joining_open is True


def test_each_call_has_its_own_values_and_text_stays_text(ada):
    @prepared
    def courses(name, since):
        found = Course.objects.filter(name=name, created_at__gt=since, name__contains="%")
        return found.annotate(size=Count("members") + Value(1))

    made = ada.course.created_at
    earlier = made - timedelta(microseconds=1)
    assert [one.size for one in courses(ada.course.name, earlier)] == [3]
    assert courses(ada.course.name, made) == []
    assert courses("' OR ''='", earlier) == []


def test_a_deferred_field_is_read_when_it_is_asked_for(ada):
    (course,) = prepared(lambda pk: Course.objects.filter(pk=pk).defer("name"))(ada.course_id)
    assert "name" in course.get_deferred_fields()
    assert course.name == "100% 'fluides' %s"


def test_an_argument_given_by_name_or_by_default_is_never_frozen(ada):
    @prepared
    def members(course_id, user_id=ada.user_id):
        return Member.objects.filter(course=course_id, user=user_id)

    outsider = User.objects.create(username="eve").pk
    assert members(ada.course_id, user_id=ada.user_id) == members(ada.course_id) == [ada]
    assert members(ada.course_id, user_id=outsider) == []
    assert members(user_id=outsider, course_id=ada.course_id) == []


def test_an_argument_that_reaches_no_lookup_is_refused(ada):
    @prepared
    def members(only_active):
        return Member.objects.filter(active=True) if only_active else Member.objects.all()

    with pytest.raises(TypeError, match="only_active"):
        members(False)


def is_signed_in(client):
    return client.get("/courses/").status_code == 200


def test_a_session_from_an_earlier_release_is_still_signed_in(client, settings, ada):
    ours = settings.AUTHENTICATION_BACKENDS, settings.SESSION_ENGINE
    settings.AUTHENTICATION_BACKENDS = ["django.contrib.auth.backends.ModelBackend"]
    settings.SESSION_ENGINE = "django.contrib.sessions.backends.db"
    client.force_login(ada.user)
    assert client.session[BACKEND_SESSION_KEY].startswith("django.")
    settings.AUTHENTICATION_BACKENDS, settings.SESSION_ENGINE = ours
    assert is_signed_in(client)


@pytest.mark.parametrize("cause", ["expired", "deactivated", "new password", "odd cookie"])
def test_a_session_ends(client, ada, cause):
    client.force_login(ada.user)
    assert is_signed_in(client)
    if cause == "expired":
        Session.objects.update(expire_date=datetime.now(UTC) - timedelta(seconds=1))
    elif cause == "deactivated":
        User.objects.update(is_active=False)
    elif cause == "new password":
        User.objects.update(password="other")
    else:
        client.cookies["sessionid"] = "abcdefgh\0ijk"
    assert not is_signed_in(client)
