from datetime import timedelta

import pytest
from django.utils import timezone

from tests.campus import register, tie
from tests.course import Classroom
from tests.homework import assign
from tests.lms import running_lms


@pytest.fixture
def lms(site):
    with running_lms() as lms:
        lms.row = register(lms)
        yield lms


@pytest.fixture
def other_lms(site):
    with running_lms() as lms:
        lms.use_key("other")
        lms.row = register(lms, name="Annex")
        yield lms


@pytest.fixture
def classroom(lms):
    """Tied to the LMS's course "fluids". `instructor` is its teacher, come from there."""
    classroom = Classroom()
    classroom.instructor = tie(lms, classroom)
    classroom.lms_url = f"/lms/courses/{classroom.course.pk}/"
    return classroom


@pytest.fixture
def jets(classroom):
    return assign(classroom, opens_at=timezone.now() - timedelta(days=1))
