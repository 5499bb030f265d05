"""The exercise file's JSON Schema, for text editors.

The loader reads every scalar as text, where an editor sees numbers and booleans, and it takes
shorthands that pydantic's own schema does not show. Draft 7 is the one that editors all know.
"""

from functools import cache
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from solver.exercise.schema.file import ExerciseSpec, entries_in
from solver.exercise.schema.friction import LawSpec
from solver.exercise.schema.installation import InstallationSpec
from solver.exercise.schema.keys import keys_of
from solver.text import LANGUAGES

_TEXT = ["string", "number", "boolean"]  # a choice may well read True
_WRITTEN_NUMBER = r"^[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?$"
_WRITTEN_TRUTH = "^([Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF|true|false)$"


class _AsWritten(GenerateJsonSchema):
    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return super().str_schema(schema) | {"type": ["string", "number"]}

    def int_schema(self, schema: core_schema.IntSchema) -> JsonSchemaValue:
        return super().int_schema(schema) | {"type": ["integer", "string"], "pattern": r"^\d+$"}

    def float_schema(self, schema: core_schema.FloatSchema) -> JsonSchemaValue:
        written = {"type": ["number", "string"], "pattern": _WRITTEN_NUMBER}
        return super().float_schema(schema) | written

    def bool_schema(self, schema: core_schema.BoolSchema) -> JsonSchemaValue:
        return {"type": ["boolean", "string"], "pattern": _WRITTEN_TRUTH}

    def literal_schema(self, schema: core_schema.LiteralSchema) -> JsonSchemaValue:
        values = schema["expected"]
        return {"enum": [*(int(value) for value in values if value.isdigit()), *values]}

    def tuple_schema(self, schema: core_schema.TupleSchema) -> JsonSchemaValue:
        found = super().tuple_schema(schema)
        found["items"] = found.pop("prefixItems")
        return found

    def dict_schema(self, schema: core_schema.DictSchema) -> JsonSchemaValue:
        found = super().dict_schema(schema)
        for pattern, values in found.pop("patternProperties", {}).items():
            found["additionalProperties"] = values
            found["propertyNames"] = found.get("propertyNames", {}) | {"pattern": pattern}
        return found

    def tagged_union_schema(self, schema: core_schema.TaggedUnionSchema) -> JsonSchemaValue:
        return {"anyOf": super().tagged_union_schema(schema)["oneOf"]}

    def function_before_schema(
        self, schema: core_schema.BeforeValidatorFunctionSchema
    ) -> JsonSchemaValue:
        """Add a field's shorthand to its schema, knowing it by what it makes of one string."""
        full = super().function_before_schema(schema)
        expand: Any = schema["function"]["function"]
        match expand("one"):
            case {"en": "one"}:
                return {"anyOf": [{"type": _TEXT}, full]}
            case ["one"]:
                return {"anyOf": [full["items"], full]}
            case [{"law": "one"}]:
                laws = LawSpec.model_json_schema()["properties"]["law"]["anyOf"][0]
                return {"anyOf": [laws, full]}
        return full

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        found = super().default_schema(schema)
        if not isinstance(found.get("default"), str | int | float) or found["default"] == "":
            found.pop("default", None)
        return found

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


@cache
def json_schema(language: str) -> dict[str, Any]:
    root = ExerciseSpec.model_json_schema(
        schema_generator=_AsWritten, ref_template="#/definitions/{model}"
    )
    definitions = root.pop("$defs")
    specs = {spec.__name__: spec for spec in entries_in()}
    for model in (root, *definitions.values()):
        spec = specs[model.pop("title")]
        model.pop("description", None)
        for name, key in keys_of(spec).items():
            model["properties"][name]["description"] = key.description(language)
    for language_code in LANGUAGES:
        definitions["Translations"]["properties"][language_code]["type"] = _TEXT
    # In an editor's patterns \w stands for no accented letter.
    definitions["ImageSpec"]["properties"]["file"]["pattern"] = r"^[^/\\]+$"
    definitions["CaseSpec"]["properties"]["changes"]["propertyNames"] = {
        "enum": list(InstallationSpec.model_fields)
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Gradeline",
        **root,
        "definitions": definitions,
    }
