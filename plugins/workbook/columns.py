"""The columns of a sheet of working. Those from WAITS on are bookkeeping, folded away.

Formulas look rows up in the whole of NAME and CLAUSE, which must therefore hold only text.
"""

NAME, SYMBOL, TITLE, VALUE, UNIT, ALSO, ALSO_UNIT, FORMULA, CLAUSE, APPLIES, STATE = range(11)
WAITS, BLOCKED, FAULT, COUNTS, RANK, SPARE = range(11, 17)

WIDTHS = (25, 9, 40, 12, 9, 11, 8, 46, 26, 8, 22)
HEADERS = (
    *("Name", "Symbol", "Description", "Value", "Unit", "Or", "Unit"),
    *("Formula", "Clause", "Applies", "State"),
)
BOOKKEEPING = ("Test lacks", "Value lacks", "Fault", "Counts", "Rank")
