from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.template import engines
from django.urls import path

from benchmarks.load.bare.models import Note
from exercises.courses.models import Member
from hydraulics_site import urls

REPLY = engines["django"].from_string("<p>Noted for {{ member.first_name }}: {{ note.text }}</p>")


@login_required
def bare(request: HttpRequest) -> HttpResponse:
    member = Member.objects.filter(user=request.user.pk).get()
    note = Note.objects.create(member=member.pk, text=request.POST["page"])
    return HttpResponse(REPLY.render({"member": member, "note": note}, request))


urlpatterns = [path("bare/", bare), *urls.urlpatterns]
