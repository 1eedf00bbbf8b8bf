"""The columns of a frame of records, besides the inputs. No input's name starts with @."""

ROW, FILE, FAULT = "@row", "@file", "@fault"
MEMBER, COMBINATION, STATION = "@member", "@combination", "@station"
FROM_TIP, SIDE = "@from_tip", "@side"
MEASURED, GROUP = "@measured", "@group"
# How many source rows a case stands for, and the schedule's row for its member.
WEIGHT, SCHEDULE_ROW = "@weight", "@schedule_row"

# What was assumed in making a case.
NOTE = "@note"

# Keys of a case that may differ from row to row.
SETTINGS = ("loads", "load_factor", "waive")
# The load whose sign a layout's `compression` describes.
AXIAL, LENGTH = "P", "L"
