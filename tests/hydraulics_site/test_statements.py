"""Statements that are composed once must give what the ORM gives."""

from datetime import UTC, datetime, timedelta

import pytest
from django.contrib.auth import BACKEND_SESSION_KEY
from django.contrib.sessions.models import Session
from django.db.models import Count, F, Value
from django.forms import model_to_dict

from exercises.catalog.models import Exercise
from exercises.courses.models import Course, Member
from hydraulics_site.accounts.models import User
from hydraulics_site.statements import Among, insert, prepared, update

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

    expected = list(compose(ada.course_id))
    with django_assert_num_queries(1):
        found = prepared(compose)(ada.course_id)
        assert [model_to_dict(one) for one in found] == [model_to_dict(one) for one in expected]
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


def test_among_keeps_the_rows_that_a_subquery_names(ada):
    @prepared
    def members(name):
        users = User.objects.filter(username=name).values("pk")
        return Member.objects.filter(Among(F("user"), users))

    assert (members("ada"), members("nobody")) == ([ada], [])


def test_json_is_stored_as_the_orm_would(site):
    title = {"fr": 'Débit \\ "λ" 💧', "numbers": [0.1 + 0.2, 1e-7, -3, True, None], "none": {}}
    exercise = Exercise.objects.first()
    exercise.title = title
    assert update(exercise, ("title",))
    assert Exercise.objects.get(pk=exercise.pk).title == title


def test_a_new_row_takes_its_id(ada):
    cleo = Member(course=ada.course, user=User.objects.create(username="cleo"), last_name="Cléo")
    assert insert(cleo)
    assert Member.objects.get(pk=cleo.pk).last_name == "Cléo"


def test_a_row_with_its_own_id_gives_way_to_its_twin(ada):
    now = datetime(2030, 1, 1, tzinfo=UTC)
    assert not insert(Course(name="Twin", join_code=ada.course.join_code, created_at=now))
    assert insert(Course(name="Other", created_at=now))
    assert Course.objects.get(created_at=now).name == "Other"


def test_an_update_holds_only_if_the_row_is_still_as_it_was(ada):
    ada.last_name = "Lovelace"
    assert not update(ada, ("last_name",), active=False)
    assert Member.objects.get(pk=ada.pk).last_name == ""
    assert update(ada, ("last_name",), active=True)
    assert sorted(Member.objects.values_list("last_name", flat=True)) == ["Bob", "Lovelace"]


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
