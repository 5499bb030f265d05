from django.urls import path

from exercises.authoring.views import history, library, publish

urlpatterns = [
    path("", library.library, name="library"),
    path("<slug:slug>/copy/", library.copy, name="copy-exercise"),
    path("<slug:slug>/remove/", library.remove, name="remove-exercise"),
    path("<slug:slug>/unarchive/", library.unarchive, name="unarchive-exercise"),
    path("<slug:slug>/publish/", publish.publish, name="publish"),
    path("<slug:slug>/publish/checks/", publish.run_checks, name="run-checks"),
    path("<slug:slug>/publish/progress/", publish.progress, name="check-progress"),
    path("<slug:slug>/publish/visibility/", publish.share, name="share-exercise"),
    path("<slug:slug>/history/", history.history, name="history"),
    path("<slug:slug>/history/<slug:digest>/", history.restore_version, name="restore-version"),
    path("<slug:slug>/history/drafts/<int:number>/", history.restore_draft, name="restore-draft"),
]
