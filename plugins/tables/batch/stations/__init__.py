"""Making cases of rows that are not cases by themselves: stations, and envelopes."""

from .envelopes import Envelopes
from .groups import with_remarks
from .reduction import StationReducer

__all__ = ["Envelopes", "StationReducer", "with_remarks"]
