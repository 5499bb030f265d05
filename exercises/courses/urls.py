from django.urls import include, path

from exercises.courses.views import (
    administration,
    archive,
    assistants,
    links,
    lists,
    membership,
    people,
    settings,
)

_of_a_course = [
    path("people/", people.everyone, name="course-people"),
    path("people/add/", people.add_student, name="course-add-student"),
    path("people/<int:member_id>/", people.person, name="course-person"),
    path("people/<int:member_id>/presence/", people.presence, name="course-presence"),
    path("people/<int:member_id>/merge/", people.merge, name="course-merge"),
    path("people/<int:member_id>/link/", links.for_student, name="course-link"),
    path("people/links/", links.for_class, name="course-links"),
    path("people/import/", lists.upload, name="course-import"),
    path("people/import/<uuid:upload_id>/", lists.preview, name="course-preview"),
    path("settings/", settings.course_settings, name="course-settings"),
    path("code/", settings.code, name="course-code"),
    path("teachers/", settings.add_teacher, name="course-add-teacher"),
    path("teachers/<int:member_id>/remove/", settings.remove_teacher, name="course-remove-teacher"),
    path("assistants/", assistants.add, name="course-add-assistant"),
    path("assistants/<int:member_id>/", assistants.change, name="course-assistant"),
    path("groups/", settings.group, name="course-add-group"),
    path("groups/<int:group_id>/", settings.group, name="course-group"),
    path("archive/", archive.archive_course, name="archive-course"),
    path("unarchive/", archive.unarchive_course, name="unarchive-course"),
    path("delete/", archive.delete_course, name="delete-course"),
]

urlpatterns = [
    path("courses/", membership.courses, name="courses"),
    path("courses/archived/", membership.archived_courses, name="archived-courses"),
    path(
        "courses/without-teacher/", administration.without_teacher, name="courses-without-teacher"
    ),
    path(
        "courses/without-teacher/<uuid:orphan_id>/",
        administration.give_teacher,
        name="give-teacher",
    ),
    path("courses/new/", membership.new_course, name="new-course"),
    path("courses/join/<slug:code>/", membership.join, name="join-course"),
    path("courses/activate/<slug:token>/", membership.activate, name="activate"),
    path("courses/<uuid:course_id>/", include(_of_a_course)),
]
