from hydraulics_site.accounts.models import User
from hydraulics_site.privacy import exports

_TOLD = (
    "username",
    "first_name",
    "last_name",
    "email",
    "language",
    "is_teacher",
    "date_joined",
    "last_login",
    "demoted_at",
    "erasure_asked_at",
)


def describe(user: User) -> dict[str, object]:
    return {name: getattr(user, name) for name in _TOLD} | {"is_administrator": user.is_superuser}


exports.register("account", describe)
