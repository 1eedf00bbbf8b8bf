"""The names of the columns in a frame of records."""


class Key:
    """A record has a column for each input that its table gives, and these, which start with @."""

    ROW = "@row"
    # Where a run reads several files or sheets, the one that holds the row.
    PART = "@part"
    MEMBER = "@member"
    COMBINATION = "@combination"
    # The first cell that names the combination: as typed, and without a closing "Max" or "(min)".
    TYPED, STEM = "@typed", "@stem"
    # What a program says that is: a combination, or a nonlinear case, a mode or a spectrum.
    CASE_TYPE = "@case_type"
    # Where the combination's name was typed with an extreme, such as "ENV Max", that name.
    LABEL = "@label"
    STATION = "@station"
    # "max" or "min" in the rows of an envelope, and "abs" where each force has its largest size.
    EXTREME = "@extreme"
    # In a row whose forces act together with the extreme of one of them, that one's name.
    CONCURRENT = "@concurrent"
    FROM_TIP = "@from_tip"
    # In a table of end actions, the joint that the row is at.
    JOINT = "@joint"
    SIDE = "@side"
    MATERIAL = "@material"
    MEASURED = "@measured"
    GROUP = "@group"

    # With a heading after it, a label that is copied to the results.
    COPIED = "@copied "

    # Why the row is refused: in full, and in the words by which such rows are counted.
    FAULT = "@fault"
    CAUSE = "@cause"
    # Why the row is passed over.
    LEFT_OUT = "@left_out"
    # What is unknown about a case, so that it may fail but cannot pass.
    DOUBT = "@doubt"
    # What was assumed in making a case, and what must be read with its verdict.
    NOTE = "@note"
    CAUTION = "@caution"
    # How many rows of the table a case stands for, and the schedule's row for its member.
    WEIGHT = "@weight"
    SCHEDULE_ROW = "@schedule_row"

    # Where several columns give one of these, their cells are joined.
    JOINED = (MEMBER, COMBINATION)
    # The keys of a case that may differ from row to row.
    SETTINGS = ("loads", "load_factor", "waive")
    # The load whose sign a layout's `compression` describes.
    AXIAL = "P"
