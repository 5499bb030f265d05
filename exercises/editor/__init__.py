"""The editor: a teacher's forms, drawing and preview of one exercise file.

`tabs` and `installation_form` declare the forms, `bound_forms` fills them with a draft's data, and
`forms` renders them. `edits` applies what is typed or pressed to those data, and `yaml_writer` puts
the result back into the file.
"""
