"""Serve Open edX's own LTI views on loopback, in a Django project of their own.

All that speaks LTI is `lti-consumer-xblock`'s. What it asks of the rest of Open edX (a course's
people, its components and its gradebook) is answered here. Run it as a script, with a folder.
It prints its address.
"""

import json
import sys
from types import SimpleNamespace
from wsgiref.simple_server import WSGIRequestHandler, make_server

COURSE = "course-v1:Campus+Fluids+2031"
PEOPLE = {"henri": "instructor", "ada": "student", "bob": "student", "cy": "Community TA"}

grades = {}  # by component, then by person: from 0 to 1
urlpatterns = []


def configure(folder, address):
    import django
    from django.conf import settings
    from django.core.management import call_command

    apps = ["django.contrib.auth", "django.contrib.contenttypes", "config_models", "lti_consumer"]
    settings.configure(
        INSTALLED_APPS=apps,
        MIGRATION_MODULES={app.rpartition(".")[2]: None for app in apps},
        DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": f"{folder}/edx"}},
        MIDDLEWARE=[f"{__name__}.signed_in"],
        TEMPLATES=[
            {"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}
        ],
        ROOT_URLCONF=__name__,
        ALLOWED_HOSTS=["127.0.0.1"],
        SECRET_KEY="tests",
        DEBUG_PROPAGATE_EXCEPTIONS=True,
        STATIC_URL="/static/",
        LMS_ROOT_URL=address,
        PLATFORM_NAME="Campus",
        USAGE_ID_PATTERN=r"(?P<usage_id>[^/]+)",
    )
    django.setup()
    call_command("migrate", run_syncdb=True, verbosity=0)


def signed_in(get_response):
    def middleware(request):
        request.user = "henri"
        return get_response(request)

    return middleware


def stand_in_for_the_platform():
    from django.contrib.auth.models import User
    from lti_consumer.models import CourseAllowPIISharingInLTIFlag
    from lti_consumer.plugin import compat, views

    def component(location):
        def publish(person, score, *rest):
            grades.setdefault(location.block_id, {})[person] = score

        return SimpleNamespace(
            display_name=location.block_id,
            context_id=COURSE,
            scope_ids=SimpleNamespace(usage_id=location),
            lti_1p3_passport_id=None,
            weight=1,
            has_score=True,
            is_past_due=lambda: False,
            max_score=lambda: 1,
            set_user_module_score=publish,
        )

    def members(course_key):
        return {
            number: {"id": number, "external_id": name, "name": name.title(), "roles": [role]}
            for number, (name, role) in enumerate(PEOPLE.items())
        }

    compat.load_enough_xblock = compat.load_block_as_user = component
    compat.get_course_members = members
    compat.merge_course_forum_roles = lambda course_key, listed: listed
    compat.get_user_from_external_user_id = lambda name: name
    compat.user_has_studio_write_access = lambda user, course_key: True
    # It reads a profile that only Open edX's users have.
    views.LtiNrpsContextMembershipViewSet.attach_external_user_ids = lambda view, listed: None
    author = User.objects.create(username="henri")
    CourseAllowPIISharingInLTIFlag.objects.create(course_id=COURSE, enabled=True, changed_by=author)


def add_component(request, name):
    """Add an LTI component as Studio does, and return what Studio shows for it."""
    from django.http import JsonResponse
    from lti_consumer import api
    from lti_consumer.models import LtiConfiguration

    tool = json.loads(request.body)
    configuration = LtiConfiguration.objects.create(
        location=location_of(name),
        version=LtiConfiguration.LTI_1P3,
        config_store=LtiConfiguration.CONFIG_ON_DB,
        lti_1p3_oidc_url=tool["login"],
        lti_1p3_launch_url=tool["launch"],
        lti_advantage_enable_nrps=True,
        lti_advantage_deep_linking_enabled=True,
        lti_advantage_deep_linking_launch_url=tool["launch"],
        lti_advantage_ags_mode=tool["grades"],
    )
    configuration.lti_1p3_passport.lti_1p3_tool_public_key = tool["key"]
    configuration.lti_1p3_passport.save()
    return JsonResponse(api.get_lti_1p3_launch_info(launch_data(name, "henri")))


def open_component(request, name, person):
    """Return the address that a component's frame opens."""
    from django.http import JsonResponse
    from lti_consumer import api

    launch = launch_data(name, person)
    if "choose" in request.GET:
        return JsonResponse(
            {"url": api.get_lti_1p3_launch_start_url(launch, deep_link_launch=True)}
        )
    return JsonResponse({"url": api.get_lti_1p3_content_url(launch)})


def location_of(name):
    from opaque_keys.edx.keys import CourseKey

    return CourseKey.from_string(COURSE).make_usage_key("lti_consumer", name)


def launch_data(name, person):
    from lti_consumer.data import Lti1p3LaunchData
    from lti_consumer.models import LtiConfiguration

    return Lti1p3LaunchData(
        user_id=person,
        user_role=PEOPLE[person],
        name=person.title(),
        config_id=LtiConfiguration.objects.get(location=location_of(name)).config_id,
        resource_link_id=str(location_of(name)),
        context_id=COURSE,
        context_type=["course_offering"],
        context_title="Fluids",
    )


class QuietHandler(WSGIRequestHandler):
    def log_message(self, *words):
        pass


def main(folder):
    with make_server("127.0.0.1", 0, None, handler_class=QuietHandler) as server:
        address = f"http://127.0.0.1:{server.server_port}"
        configure(folder, address)
        stand_in_for_the_platform()

        from django.core.wsgi import get_wsgi_application
        from django.http import JsonResponse
        from django.urls import include, path

        urlpatterns.extend(
            [
                path("api/", include("lti_consumer.plugin.urls")),
                path("components/<name>", add_component),
                path("components/<name>/<person>", open_component),
                path("grades", lambda request: JsonResponse(grades)),
            ]
        )
        server.set_app(get_wsgi_application())
        print(address, flush=True)
        server.serve_forever()


if __name__ == "__main__":
    main(sys.argv[1])
