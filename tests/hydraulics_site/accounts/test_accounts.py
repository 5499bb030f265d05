import pytest

from hydraulics_site.accounts.forms import SignUpForm
from hydraulics_site.accounts.models import User
from tests.student import PASSWORD, Student

NEW_PASSWORD = {"new_password1": "a longer culvert", "new_password2": "a longer culvert"}


def test_signing_up_signs_in_and_sends_no_mail(student, mailoutbox):
    assert student.sign_up().is_signed_in
    assert student.url == "/progress/"
    assert mailoutbox == []


def test_nobody_makes_themselves_a_teacher(student):
    rights = {"is_teacher": "on", "is_staff": "on", "is_superuser": "on"}
    student.sign_up(**rights)
    student.post("/accounts/", {"old_password": PASSWORD} | NEW_PASSWORD | rights)
    assert list(User.objects.values_list(*rights)) == [(False, False, False)]


@pytest.mark.parametrize(("chosen", "typed"), [("ada", "Ada"), ("Élodie", "élodie ")])
def test_a_username_is_the_same_in_any_case(student, chosen, typed):
    student.sign_up(chosen).sign_out()
    assert "already exists" in student.sign_up(typed).text()
    assert student.sign_in(typed).is_signed_in


def test_a_name_taken_while_the_form_was_checked_is_refused(site):
    form = SignUpForm({"username": "ada", "password1": PASSWORD, "password2": PASSWORD})
    assert form.is_valid()
    User.objects.create_user("ada")
    assert form.save_if_still_free() is None
    assert "already exists" in form.errors["username"][0]


def test_a_weak_password_is_refused_and_the_name_is_kept(student):
    student.sign_up(password1="12345678", password2="12345678")
    assert "too common" in student.text(".field:has(#id_password1)")
    assert student.page.select_one("#id_username")["value"] == "ada"
    assert not User.objects.exists()


@pytest.mark.parametrize("username", ["", "a b", "a\0", "<b>", "a" * 151])
def test_an_unusable_name_is_refused_at_both_doors(student, username):
    assert student.sign_up(username).page.select("[role=alert]")
    assert student.sign_in(username).page.select("[role=alert]")
    assert not User.objects.exists()


def test_a_wrong_password_and_an_unknown_name_get_the_same_reply(student):
    student.sign_up().sign_out()
    wrong = student.sign_in("ada", "guess").text("[role=alert]")
    assert student.sign_in("nobody").text("[role=alert]") == wrong
    assert not student.is_signed_in


def test_signing_out_takes_a_post(student):
    student.sign_up().open("/accounts/sign-out/", status=405)
    assert student.is_signed_in
    assert not student.sign_out().is_signed_in


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [
        ("/formulas/", "/formulas/"),
        ("//elsewhere.example/", "/progress/"),
        ("https://elsewhere.example/", "/progress/"),
    ],
)
def test_signing_in_leads_on_only_within_the_site(student, wanted, reached):
    student.sign_up().sign_out()
    form = {"username": "ada", "password": PASSWORD}
    assert student.client.post(f"/accounts/sign-in/?next={wanted}", form).url == reached


def test_changing_the_password_signs_out_the_other_devices(student):
    student.sign_up()
    phone = Student().sign_in()
    student.post("/accounts/", {"old_password": PASSWORD} | NEW_PASSWORD)
    assert "Your password is changed" in student.text()
    assert phone.open("/accounts/").url.startswith("/accounts/sign-in/")
    assert not phone.sign_in().is_signed_in
    assert phone.sign_in(password="a longer culvert").is_signed_in


def test_changing_the_password_takes_the_old_one(student):
    student.sign_up().post("/accounts/", {"old_password": "guess"} | NEW_PASSWORD)
    assert User.objects.get().check_password(PASSWORD)
