"""Rows that are written once and never changed."""

from typing import Any, ClassVar, NoReturn, Self, TypeVar

from django.db import models

_Row = TypeVar("_Row", bound=models.Model)


class PermanentRowError(TypeError):
    def __init__(self, model: type[models.Model]) -> None:
        super().__init__(f"A {model.__name__} is never changed. Add a new one.")


class _WithoutUpdate(models.QuerySet[_Row]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise PermanentRowError(self.model)


class _PermanentManager(models.Manager[_Row]):
    def get_queryset(self) -> models.QuerySet[_Row]:
        return _WithoutUpdate(self.model, using=self._db)


class Permanent(models.Model):
    objects: ClassVar[models.Manager[Self]] = _PermanentManager()

    class Meta:
        abstract = True

    def save(self, **kwargs: Any) -> None:
        if not self._state.adding:
            raise PermanentRowError(type(self))
        super().save(**kwargs)
