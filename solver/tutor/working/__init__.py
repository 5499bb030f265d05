"""The working pad: reading a student's own lines, and judging each.

`lines` reads a working into statements, which are chains of `sides`, in the symbols of
`vocabulary`. `verdicts` judges them: `chains` and `estimates` say whether each sign holds, `causes`
says why not, and `wrong_values` keeps what later lines may follow from.
"""
