"""The types of what the built-in plugins' tasks return. Only a type checker reads this file."""

from clausewise.plugins.pole.fleet.result import FleetResult as FleetResult
from clausewise.plugins.pole.rating.result import PoleRating as PoleRating
from clausewise.plugins.pole.result import PoleResult as PoleResult
from clausewise.plugins.records.verification import Verification as Verification
from clausewise.plugins.studies.impact.result import Impact as Impact
from clausewise.plugins.studies.reliability.result import Reliability as Reliability
from clausewise.plugins.tables.batch.result import BatchResult as BatchResult
from clausewise.plugins.tables.calibration import Calibration as Calibration
from clausewise.plugins.tables.job.result import JobResult as JobResult
