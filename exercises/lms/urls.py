from django.urls import include, path

from exercises.lms.views import arrival, course, entrance, platforms

course_patterns = [
    path("", course.overview, name="lms-course"),
    path("retry/", course.retry, name="lms-retry"),
    path("links/<int:number>/sync/", course.sync, name="lms-sync"),
    path("links/<int:number>/untie/", course.untie, name="lms-untie"),
    path("columns/<int:number>/", course.switch_column, name="lms-column"),
]

urlpatterns = [
    path("login/", entrance.login, name="lms-login"),
    path("launch/", entrance.launch, name="lms-launch"),
    path("keys/", entrance.key_set, name="lms-keys"),
    path("frames/<slug:secret>/", entrance.frame_status, name="lms-frame"),
    path("frames/<slug:secret>/reply/", entrance.frame_reply, name="lms-frame-reply"),
    path("launches/<uuid:launch_id>/", arrival.arrive, name="lms-arrive"),
    path("launches/<uuid:launch_id>/<slug:ticket>/", arrival.admit, name="lms-admit"),
    path("courses/<uuid:course_id>/", include(course_patterns)),
    path("identities/<int:number>/forget/", platforms.forget, name="lms-forget"),
    path("platforms/", platforms.platforms, name="lms-platforms"),
    path("platforms/link/", platforms.new_registration_link, name="lms-registration-link"),
    path("platforms/key/", platforms.rotate_key, name="lms-rotate-key"),
    path("register/<slug:secret>/", platforms.register, name="lms-register"),
    path("platforms/new/", platforms.edit, name="lms-new-platform"),
    path("platforms/<int:number>/", platforms.edit, name="lms-platform"),
    path("platforms/<int:number>/delete/", platforms.delete, name="lms-delete-platform"),
]
